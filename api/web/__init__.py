"""The web application: pages rendered on the server, with a little script of the project's own."""
