"""An oven that speaks docs/control-protocol.md. Usage: python3 oven.py PORT"""
import math
import socket
import sys
from collections import deque
from urllib.parse import unquote

MIN_BAKE = 3  # Also the lookahead, since an entity is announced when its baking starts.
waiting = deque()
done_at = math.inf  # The only event: the end of the current baking, or inf while idle.


def bake_next(now, out):
    global done_at
    done_at = math.inf
    if not waiting:
        return
    entity = waiting.popleft()
    # Whatever is only handed on stays percent-encoded, so it leaves exactly as it came.
    attributes = dict(pair.split(":", 1) for pair in entity.get("with", "").split(",") if pair)
    grams = float(unquote(attributes.get("a2", "nan")))
    if not 0 <= grams < math.inf:  # A negative weight would break the lookahead.
        raise ValueError(f"{entity['name']} needs an attribute a2 of 0 or more")
    done_at = now + (MIN_BAKE + grams / 500)
    attributes["a2"] = math.floor(grams * 0.9 + 0.5)  # round() would take halves to the even number.
    pairs = ",".join(f"{name}:{value}" for name, value in attributes.items())
    print(f"output {done_at} name={entity['name']} type={entity['type']} to=Sorting",
          f"via={entity['via']},Oven with={pairs}", file=out)


def serve(lines, out):
    print(f"hello 1 name=Oven lookahead={MIN_BAKE}", file=out, flush=True)
    for line in lines:
        words = [word for word in line.rstrip("\r\n").split(" ") if word]
        if words == ["start"]:
            print("output 0 next=inf", file=out, flush=True)
        elif words == ["terminate"]:
            return
        elif words[:1] == ["error"]:
            sys.exit(" ".join(words[1:]))
        elif words[:1] == ["advance"] and len(words) > 1:
            time = float(words[1])
            while done_at <= time and done_at < math.inf:
                bake_next(done_at, out)
            if time == math.inf:
                print("terminate", file=out, flush=True)
                return
            if words[2:]:
                waiting.append(dict(field.split("=", 1) for field in words[2:]))
                if done_at == math.inf:
                    bake_next(time, out)
            print(f"output {words[1]} next={done_at}", file=out, flush=True)
        elif words:
            raise ValueError(f"Oven does not support the command: {' '.join(words)}")
    sys.exit("The handler closed the connection before the run was over")


if len(sys.argv) != 2 or not sys.argv[1].isdecimal():
    sys.exit("Usage: python3 oven.py PORT")
with socket.create_server(("127.0.0.1", int(sys.argv[1]))) as server:
    print(f"Listening on 127.0.0.1:{server.getsockname()[1]}", flush=True)
    connection, _ = server.accept()
connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
# Two buffers, because a shared one would drop the commands it has read ahead.
reader = connection.makefile("r", encoding="utf-8", newline="\n")
writer = connection.makefile("w", encoding="utf-8", newline="\n")
with connection, reader, writer:
    try:
        serve(reader, writer)
    except ValueError as problem:
        print(f"error {problem}", file=writer, flush=True)
        sys.exit(str(problem))
