"""One module a subcommand, each with its Typer `app`. A module is imported only when it is called."""
