"""`python -m sqgv`, for machines where the scripts folder is not on the PATH."""

import os
import sys

if __name__ == "__main__":
    # Python looks in the current folder first, where a file may have a library's name.
    if os.path.dirname(os.path.dirname(__file__)) != sys.path[0] == os.getcwd():  # noqa: PTH109, PTH120
        del sys.path[0]
    from sqgv.cli.main import main

    main()
