"""Lists the tokens that Python's tokenize module finds, as lines of `KIND start..end`.

With a file, prints its listing. With none, prints a record for each file of the standard library:
a line `STATUS TEXT_BYTES LISTING_BYTES PATH`, the text as UTF-8, and the listing. Where the status
is `aside`, the reason stands in place of the listing.

Python 3.12 and later split an f-string into parts. They are joined into one STRING here, and a
file is set aside if one of its f-strings could not have been written before 3.12.
"""

import io
import itertools
import re
import sys
import sysconfig
import tokenize
from pathlib import Path

WHOLE_STRING = re.compile(
    r"""[a-zA-Z]*(?:(\"\"\"|''')(?:(?!\1)[^\\]|\\.)*\1|(["'])(?:(?!\2)[^\\\n]|\\\r?.)*\2)""",
    re.DOTALL,
)


class SetAside(Exception):
    """The file cannot be compared."""


def read(path):
    """The file's text, with its line ends as they are."""
    data = path.read_bytes()
    encoding, _ = tokenize.detect_encoding(io.BytesIO(data).readline)
    return data.decode(encoding)


def tokens(text):
    """Yields each token's kind and its span in bytes of UTF-8."""
    data = text.encode()
    lines = io.StringIO(text, newline="\n").readlines()
    starts = [0, *itertools.accumulate(len(line.encode()) for line in lines)]

    def offset(row, column):
        if row > len(lines):
            return len(data)
        return starts[row - 1] + len(lines[row - 1][:column].encode())

    opened = []
    for token in tokenize.generate_tokens(iter(lines).__next__):
        kind = tokenize.tok_name[token.type]
        start = offset(*token.start)
        end = start + len(token.string.encode())
        # From 3.12 on, any character outside ASCII can pass as part of a name.
        if kind == "ERRORTOKEN" or (kind == "NAME" and not token.string.isidentifier()):
            raise SetAside(f"invalid token on line {token.start[0]}")
        if kind.endswith("STRING_START"):
            opened.append(start)
        elif kind.endswith("STRING_END"):
            kind, start = "STRING", opened.pop()
            if not opened and not WHOLE_STRING.fullmatch(data[start:end].decode()):
                raise SetAside(f"the f-string on line {token.start[0]} needs Python 3.12")
        if not opened:
            yield kind, start, end


def listing(text):
    return "".join(f"{kind} {start}..{end}\n" for kind, start, end in tokens(text))


def print_library():
    root = Path(sysconfig.get_path("stdlib"))
    for path in sorted(root.rglob("*.py")):
        if "site-packages" in path.relative_to(root).parts:
            continue
        try:
            text = read(path)
            status, body = "listed", listing(text)
        except (SetAside, SyntaxError, UnicodeError, tokenize.TokenError) as error:
            status, text, body = "aside", "", str(error)
        text, body = text.encode(), body.encode()
        header = f"{status} {len(text)} {len(body)} {path.relative_to(root)}\n"
        sys.stdout.buffer.write(header.encode() + text + body)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        sys.stdout.write(listing(read(Path(sys.argv[1]))))
    else:
        print_library()
