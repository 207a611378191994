#include <stdio.h>
#define SQUARE(x) \
    ((x) * (x))

/* Prints the areas
   of three circles. */
int main(void) {
    for (int r = 1; r <= 0x3; r++)
        printf("%.2f m²%c", 3.14159e0 * SQUARE(r), '\n');
    return 0;
} // main
