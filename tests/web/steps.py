"""What a reviewer does on the quick check's pages."""

import json

import facts


def field(page, path):
    return page.locator(f'[name="{path}"]')


def press(page, name):
    """Presses a button that leads to another page."""
    with page.expect_navigation():
        page.get_by_role("button", name=name).first.click()


def upload(page, files):
    """Chooses files, given by name, in the page's drop box."""
    payloads = [
        {
            "name": name,
            "mimeType": "application/octet-stream",
            "buffer": data.encode() if isinstance(data, str) else data,
        }
        for name, data in files.items()
    ]
    with page.expect_navigation():
        page.set_input_files("#archivos", payloads)


def open_report(page, description):
    page.goto("/")
    upload(page, {"proyecto.json": json.dumps(description)})


def open_form(page, description):
    open_report(page, description)
    press(page, "Editar los datos")


def download(page, name):
    """The file that a button gives, even from inside a menu."""
    button = page.get_by_role("button", name=name, include_hidden=True)
    if not button.is_visible():
        page.locator(".menu > summary").click()
    with page.expect_download() as saving:
        button.click()
    return saving.value.suggested_filename, saving.value.path().read_bytes()


def saved(page):
    """The description in hand, as plain data."""
    return facts.dump(facts.loads(download(page, "Datos en JSON")[1]))


def paste(page, path, text):
    """What the browser does on Ctrl+V in a cell."""
    script = """(box, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        box.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
    }"""
    with page.expect_navigation():
        field(page, path).evaluate(script, text)
