"""`python -m sqgv`, for machines where the scripts folder is not on the PATH."""

from sqgv.cli.main import main

if __name__ == "__main__":
    main()
