"""People who use the pages of the cases without a browser, and the files that they send."""

import json
import re
from html.parser import HTMLParser

from fastapi.testclient import TestClient

from api.cases import users
from api.cases.forms import Holder

PASSWORD = "contraseña de prueba"
LOGIN = "/expedientes/ingresar"


def create_user(store, username, municipality="Municipalidad de Lima", role="reviewer"):
    holder = Holder(municipality=municipality, role=role, name="Revisor 1", colegiatura="000001")
    users.create(store, username, PASSWORD, holder)


def described(building, name="proyecto.json"):
    return name, json.dumps(building).encode()


def page_of(case):
    """The page of a case, from its path in the API."""
    return case.replace("/cases/", "/expedientes/")


def fields(response):
    """What the forms of a page would send if nothing were touched."""
    found = {}

    class Reader(HTMLParser):
        textarea = None

        def handle_starttag(self, tag, attributes):
            given = dict(attributes)
            if tag == "textarea":
                self.textarea = given["name"]
            elif tag == "input" and (
                given["type"] not in ("radio", "checkbox", "file") or "checked" in given
            ):
                found[given["name"]] = given["value"]

        def handle_endtag(self, tag):
            self.textarea = None

        def handle_data(self, data):
            if self.textarea:
                found[self.textarea] = data

    Reader().feed(response.text)
    return found


def questions(response):
    """The keys of a checklist's questions."""
    return re.findall(r'name="shown-(\w+)"', response.text)


class Clerk(TestClient):
    def __init__(self, app, base_url="http://testserver"):
        super().__init__(app, base_url=base_url, follow_redirects=False)

    def fill_in(self, address, files=None, **typed):
        """Opens a page, fills in its form, and sends it."""
        return self.post(address, data=fields(self.get(address)) | typed, files=files)

    def log_in(self, username, password=PASSWORD, **typed):
        return self.fill_in(LOGIN, username=username, password=password, **typed)

    @property
    def csrf(self):
        return fields(self.get("/expedientes"))["csrf"]
