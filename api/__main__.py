"""`python -m api`, for machines where the scripts folder is not on the path."""

from api.cli import main

if __name__ == "__main__":
    main()
