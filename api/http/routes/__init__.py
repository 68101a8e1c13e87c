"""One module a group of routes, each with its `router` and, if it needs one, a `lifespan(app)`."""
