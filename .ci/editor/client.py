"""A client of the Language Server Protocol, which keeps one file open in rust-analyzer."""

import contextlib
import itertools
import json
import queue
import subprocess
import threading
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

Message = dict[str, Any]

# Loading builds the dependencies, and the macro with them.
SECONDS_TO_LOAD = 600
# Several times the slowest answer. A long `match` in `step` makes some take minutes.
SECONDS_TO_ANSWER = 60
# The errors `ContentModified` and `ServerCancelled`, after which a client asks again.
RETRIED = (-32801, -32802)

CAPABILITIES = {"textDocument": {"diagnostic": {}}, "experimental": {"serverStatusNotification": True}}
# Without `cargo check`, every diagnostic is rust-analyzer's own.
OPTIONS = {"checkOnSave": False, "cachePriming": {"enable": False}}


class Client:
    def __init__(self, server: subprocess.Popen[bytes], file: Path) -> None:
        self.server = server
        self.document = {"uri": file.as_uri()}
        self.numbers = itertools.count(1)
        self.inbox: queue.Queue[Message | None] = queue.Queue()
        threading.Thread(target=self._read_all, daemon=True).start()

    def load(self, crate: Path, text: str) -> None:
        """Waits until the server has loaded `crate`, and opens the file with `text` in it."""
        setup = {"rootUri": crate.as_uri(), "capabilities": CAPABILITIES, "initializationOptions": OPTIONS}
        self.request("initialize", setup)
        self.notify("initialized", {})
        status = self._receive(
            lambda it: it.get("method") == "experimental/serverStatus" and it["params"]["quiescent"],
            time.monotonic() + SECONDS_TO_LOAD,
        )["params"]
        if status["health"] != "ok":
            raise RuntimeError(f"rust-analyzer could not load the crate: {status.get('message')}")
        opened = {**self.document, "languageId": "rust", "version": 0, "text": text}
        self.notify("textDocument/didOpen", {"textDocument": opened})

    def edit(self, text: str) -> None:
        """Replaces all the text of the file, without saving it."""
        changed = {**self.document, "version": next(self.numbers)}
        self.notify("textDocument/didChange", {"textDocument": changed, "contentChanges": [{"text": text}]})

    def diagnostics(self) -> list[Message]:
        return self.ask("textDocument/diagnostic")["items"]

    def ask(self, method: str, **parameters: Any) -> Any:
        """A request about the open file."""
        return self.request(method, {"textDocument": self.document, **parameters})

    def request(self, method: str, parameters: Message) -> Any:
        deadline = time.monotonic() + SECONDS_TO_ANSWER
        while True:
            number = next(self.numbers)
            self._send({"id": number, "method": method, "params": parameters})
            answer = self._receive(lambda it: it.get("id") == number and "method" not in it, deadline)
            if "error" not in answer:
                return answer["result"]
            if answer["error"]["code"] not in RETRIED:
                raise RuntimeError(f"{method}: {answer['error']['message']}")

    def notify(self, method: str, parameters: Message) -> None:
        self._send({"method": method, "params": parameters})

    def _send(self, message: Message) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.server.stdin.flush()

    def _receive(self, is_wanted: Callable[[Message], bool], deadline: float) -> Message:
        while True:
            try:
                message = self.inbox.get(timeout=max(0, deadline - time.monotonic()))
            except queue.Empty:
                raise TimeoutError("rust-analyzer gave no answer in time") from None
            if message is None:
                raise RuntimeError("rust-analyzer has stopped")
            if is_wanted(message):
                return message
            if "method" in message and "id" in message:
                self._send({"id": message["id"], "result": None})

    def _read_all(self) -> None:
        length = 0
        while line := self.server.stdout.readline():
            if line.startswith(b"Content-Length:"):
                length = int(line.split(b":")[1])
            elif line == b"\r\n":
                self.inbox.put(json.loads(self.server.stdout.read(length)))
        self.inbox.put(None)


@contextlib.contextmanager
def editing(crate: Path, program: str) -> Iterator[Client]:
    """Starts the server `program`, with the `src/lib.rs` of `crate` open."""
    file = crate / "src/lib.rs"
    server = subprocess.Popen([program], cwd=crate, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    try:
        client = Client(server, file)
        client.load(crate, file.read_text())
        yield client
    finally:
        # A server that is stuck in an analysis would not obey `shutdown`.
        server.kill()
        server.wait()
