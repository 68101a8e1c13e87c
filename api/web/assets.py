"""Stylesheets, scripts and the icon. An address carries its file's hash, so browsers may keep the file."""

import hashlib
from pathlib import Path

from fastapi import Response
from starlette.exceptions import HTTPException

from api.render.page import STYLESHEET

_HERE = Path(__file__).parent
# Not from `mimetypes`, which on Windows reads the registry and can call a script plain text.
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_FILES = {
    file.name: file.read_bytes()
    for file in [STYLESHEET, *_HERE.glob("**/static/*")]
    if file.suffix in _MEDIA_TYPES
}
_HASHES = {name: hashlib.sha256(content).hexdigest()[:10] for name, content in _FILES.items()}


def address(name: str) -> str:
    return f"/estatico/{name}?v={_HASHES[name]}"


def serve(name: str) -> Response:
    if name not in _FILES:
        raise HTTPException(404)
    headers = {"Cache-Control": "public, max-age=31536000, immutable", "X-Content-Type-Options": "nosniff"}
    return Response(_FILES[name], headers=headers, media_type=_MEDIA_TYPES[Path(name).suffix])
