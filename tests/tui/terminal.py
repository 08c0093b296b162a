"""A command in a real pseudo-terminal."""

import fcntl
import os
import pty
import select
import struct
import subprocess
import termios
from contextlib import contextmanager

PATIENCE = 60


class Terminal:
    def __init__(self, master, process):
        self.master, self.process, self.seen = master, process, b""

    def send(self, text):
        os.write(self.master, text.encode())

    def read(self, patience=PATIENCE):
        """More output; empty once the command has ended or fallen silent."""
        try:
            ready = select.select([self.master], [], [], patience)[0]
            data = os.read(self.master, 1 << 16) if ready else b""
        except OSError:
            data = b""
        self.seen += data
        return data

    def wait_for(self, text):
        while text.encode() not in self.seen:
            assert self.read(), f"{text!r} never appeared in {self.seen[-2000:]!r}"
        self.seen = b""

    def status(self):
        while self.read():
            pass
        return self.process.wait(PATIENCE)


@contextmanager
def terminal(*command, size=(80, 24)):
    master, slave = pty.openpty()
    fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", size[1], size[0], 0, 0))
    environment = {k: v for k, v in os.environ.items() if k not in ("COLUMNS", "LINES")}
    environment |= {"TERM": "xterm-256color", "COLORTERM": "truecolor"}
    process = subprocess.Popen(command, stdin=slave, stdout=slave, stderr=slave, env=environment)
    os.close(slave)
    try:
        yield Terminal(master, process)
    finally:
        process.kill()
        process.wait()
        os.close(master)
