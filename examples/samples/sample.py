"""Counts words, "quoted" or not,
in a text."""

def count(text, *, least=0x1) -> dict:
    seen = {
        '': 0,  # Lines end freely in brackets.
  }
    for word in text.split():
# A comment's margin does not count.
        if len(word) >= least and \
                word != r'\'':

            seen[word] = seen.get(word, 0) + 1
    return seen

class Größe:
	def show(self):
		print(f"{1_000.5e-3j!r:>9}", b'''it's''', ..., 2 ** .5)
