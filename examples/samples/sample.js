#!/usr/bin/env node
// Counts the words of a text.
const words = (text) => text.split(/[\s/]+/u).filter((word) => word?.length > 0);

function report(name, text) {
  const count = words(text).length;
  if (count) /^\d/.test(name) && console.warn(`${name} starts with a digit`);
  return `${name}: ${count} ${count === 1 ? "word" : `words, ${text.length / count} bytes each`}`;
}
