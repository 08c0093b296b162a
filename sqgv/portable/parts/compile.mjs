// Compiles the page's Python with the page's own Python, so that no start has to.
// usage: node compile.mjs PYODIDE_FOLDER WORK_FOLDER
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [pyodideFolder, work] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(pyodideFolder, "pyodide.mjs")));
const pyodide = await loadPyodide();
pyodide.mountNodeFS("/work", work);

pyodide.runPython(`
import importlib.util, marshal, os, pathlib, zipfile

def pack(name, files):
    # Stored, since the page is gzipped whole and the browser unpacks faster than Python does.
    with zipfile.ZipFile(f"/work/{name}", "w") as packed:
        for path, data in sorted(files):
            if path.endswith(".py"):
                code = compile(data, path, "exec", dont_inherit=True)
                path, data = path + "c", importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
            packed.writestr(zipfile.ZipInfo(path), data)

def files_in(folder):
    paths = (path for path in pathlib.Path(folder).rglob("*") if path.is_file())
    return [(path.relative_to(folder).as_posix(), path.read_bytes()) for path in paths]

with zipfile.ZipFile(os.path.dirname(os.__file__)) as library:
    pack("python_stdlib.zip", [(name, library.read(name)) for name in library.namelist()])
pack("libraries.zip", files_in("/work/libraries"))
pack("app.zip", files_in("/work/app"))

# So that a library which is missing stops the build, and not the user.
import sys
sys.dont_write_bytecode = True
sys.path += ["/work/libraries.zip", "/work/app"]
import sqgv.portable.in_page.session, sqgv.tui.spreadsheet, tomlkit, xlrd, xlsxwriter
`);
