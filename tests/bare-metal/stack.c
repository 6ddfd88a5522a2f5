// Runs count_modes on each file, on a painted stack, and prints the most stack that it took.
// Fails if a file gives no mode.
#include <stdio.h>
#include <string.h>
#include <ucontext.h>

size_t count_modes(const unsigned char *buffer, size_t len);

enum { PAINT = 0xA5 };
static unsigned char stack[1 << 18], buffer[1 << 16];
static size_t len, modes;

static void run(void) { modes = count_modes(buffer, len); }

int main(int argc, char **argv) {
    size_t most = 0;
    for (int i = 1; i < argc; i++) {
        FILE *file = fopen(argv[i], "rb");
        if (!file) return perror(argv[i]), 1;
        len = fread(buffer, 1, sizeof buffer, file);
        fclose(file);

        ucontext_t caller, callee;
        memset(stack, PAINT, sizeof stack);
        getcontext(&callee);
        callee.uc_stack = (stack_t){.ss_sp = stack, .ss_size = sizeof stack};
        callee.uc_link = &caller;
        makecontext(&callee, run, 0);
        swapcontext(&caller, &callee);
        if (!modes) return fprintf(stderr, "%s: no mode\n", argv[i]), 1;

        size_t untouched = 0;
        while (stack[untouched] == PAINT) untouched++;
        if (sizeof stack - untouched > most) most = sizeof stack - untouched;
    }
    printf("%zu\n", most);
    return argc < 2;
}
