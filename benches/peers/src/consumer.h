/* The consumer loops of the lexers in C: the same shape and checksum as those in Rust. */

#include <stddef.h>
#include <stdint.h>

#define END (-1)

/* The bounds of the current token. */
typedef struct {
    const uint8_t *start, *end;
} Lexer;

typedef void Push(void *tokens, uint32_t kind, size_t start, size_t end);

/* Needs open_lexer, next and close_lexer. `size` counts the two NULs that end `text`. */
#define FOR_EACH_TOKEN(action)                                                       \
    Lexer lexer;                                                                     \
    open_lexer(&lexer, text, size);                                                  \
    for (int kind; (kind = next(&lexer)) != END;) {                                  \
        uint64_t start = lexer.start - text, end = lexer.end - text;                 \
        action;                                                                      \
    }                                                                                \
    close_lexer(&lexer)

#define CONSUMERS(name)                                                              \
    uint64_t name##_checksum(uint8_t *text, size_t size) {                           \
        uint64_t sum = 0;                                                            \
        FOR_EACH_TOKEN(sum = (sum << 5 | sum >> 59) ^ (kind + start + (end << 32))); \
        return sum;                                                                  \
    }                                                                                \
    void name##_tokens(uint8_t *text, size_t size, Push *push, void *tokens) {       \
        FOR_EACH_TOKEN(push(tokens, kind, start, end));                              \
    }
