import pytest

from facts import InputError
from facts.decoding import decode

TEXT = "name: Institución Educativa N.º 5, Cañete\nuse: depósito\n"


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850", "mac_roman"],
)
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(encoding, ending):
    assert decode(TEXT.replace("\n", ending).encode(encoding)) == TEXT


def test_windows_signs():
    assert decode("4,2 ‰ – 30 m² «sí»".encode("cp1252")) == "4,2 ‰ – 30 m² «sí»"


@pytest.mark.parametrize(
    "data",
    [b"a\x00\x01\x02bcdefghij", "año\n".encode() + "año".encode("cp1252"), "name: Здание".encode("cp1251")],
)
def test_what_would_be_garbled_is_refused(data):
    with pytest.raises(InputError):
        decode(data)
