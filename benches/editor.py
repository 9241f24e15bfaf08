"""Times the language server's answers on each shipped spec, once its files are read.

    python benches/editor.py BINARY DATA
"""

import json
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

ROUNDS = 9
FIRST_ENTRY = re.compile(r"^series:\n( *#.*\n)*  (?=\w+:)", re.MULTILINE)
Json = dict[str, Any]


class Server:
    def __init__(self, binary: str, data: str) -> None:
        self.process = subprocess.Popen([binary, "lsp", "--data", data], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.ask("initialize", {"capabilities": {}})
        self.send({"method": "initialized", "params": {}})

    def send(self, message: Json) -> None:
        assert self.process.stdin
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.process.stdin.flush()

    def receive(self) -> Json:
        assert self.process.stdout
        length = int(self.process.stdout.readline().split(b":")[1])
        self.process.stdout.readline()
        message: Json = json.loads(self.process.stdout.read(length))
        return message

    def ask(self, method: str, params: Json) -> None:
        self.send({"id": 1, "method": method, "params": params})
        answer = self.receive()
        if not answer.get("result"):
            sys.exit(f"{method} had no answer: {answer}")

    def tell(self, method: str, params: Json) -> None:
        """Waits for the diagnostics that follow."""
        self.send({"method": method, "params": params})
        self.receive()


def milliseconds(step: Callable[[], None], rounds: int = ROUNDS) -> float:
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        step()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


def measure(server: Server, spec: Path) -> list[float]:
    text = spec.read_text()
    document = {"uri": spec.as_uri(), "version": 1}
    entry = FIRST_ENTRY.search(text)
    assert entry
    place: Json = {"textDocument": document, "position": {"line": text[: entry.end()].count("\n"), "character": 2}}
    half_typed = f"{text[: entry.end()]}new: [lag(\n  {text[entry.end() :]}"

    def change(new: str) -> None:
        server.tell("textDocument/didChange", {"textDocument": document, "contentChanges": [{"text": new}]})

    opened = {"textDocument": {**document, "languageId": "yaml", "text": text}}
    times = [
        milliseconds(lambda: server.tell("textDocument/didOpen", opened), rounds=1),
        milliseconds(lambda: change(text)),
        milliseconds(lambda: server.ask("textDocument/hover", place)),
        milliseconds(lambda: server.ask("textDocument/rename", {**place, "newName": "renamed"})),
    ]
    change(half_typed)
    inside = {**place, "position": {**place["position"], "character": 12}}
    return [*times, milliseconds(lambda: server.ask("textDocument/completion", inside))]


def main() -> None:
    print("| spec | first read | diagnostics | hover | rename | completion, half typed |\n|---|---|---|---|---|---|")
    for spec in sorted((Path(__file__).resolve().parents[1] / "specs").glob("*.yaml")):
        if not FIRST_ENTRY.search(spec.read_text()):
            continue
        server = Server(*sys.argv[1:3])
        print(f"| {spec.name} | {' | '.join(f'{taken:.0f} ms' for taken in measure(server, spec))} |")
        server.process.kill()


if __name__ == "__main__":
    main()
