"""Starts the `dictamen` command, also as `python -m api` where the scripts folder is not on the path."""

import gc


def main() -> None:
    # Start-up and each check make many objects and almost no cycles, so the collector can wait longer.
    gc.set_threshold(100_000)
    from api import cli

    try:
        cli.main()
    finally:
        gc.freeze()  # nor need it go over them at exit


if __name__ == "__main__":
    main()
