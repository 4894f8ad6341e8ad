/* Checks the promise to the host that its argument names. With no argument, lists them. It expects
 * a soft limit of 200 open files, and $EMULATOR_THREADS under qemu. $STORM is a number of
 * signals. */
#define _GNU_SOURCE
#include "host.h"

#include <dirent.h>
#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <setjmp.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#define CURSOR "\033[%i%p1%d;%p2%dH"

static _Thread_local int written;

static int count(int c) {
    written++;
    return c;
}

static int length_of(const char *text) {
    int before = written;
    CHECK(lib.tputs(text, 1, count) == 0);
    return written - before;
}

static int same(const char *a, const char *b) { return a && strcmp(a, b) == 0; }

/* Where the frames of the library's functions start, as of the last call of this. */
static _Thread_local char *stack_entry;

static __attribute__((noinline)) void mark_stack(void) { stack_entry = __builtin_frame_address(0); }

static void use_entry(void) {
    char buffer[64], *area = buffer;
    mark_stack();
    CHECK(lib.tgetflag("am") == 1 && lib.tgetnum("it") == 8);
    CHECK(same(lib.tgoto(lib.tgetstr("cm", &area), 9, 4), "\033[5;10H"));
    CHECK(same(lib.tgoto("%i%d;%d", 9, 4), "5;10"));
    CHECK(same(lib.tparm("%p1%03x%p2%s", 10L, "!"), "00a!"));
    CHECK(same(lib.tparam(CURSOR, buffer, sizeof buffer, 1, 2), "\033[2;3H"));
    CHECK(same(lib.tgoto("%2x$<1>", 0, 10), " a$<1>") && same(lib.tparm("%i%2x", 9L, 9L), " a"));
    CHECK(same(lib.tparam("%2x$<1>", buffer, sizeof buffer, 10), " a$<1>"));
    CHECK(length_of("ab$<1>") == 2);
}

static void load_entries(void) {
    mark_stack();
    CHECK(lib.tgetent(NULL, "no-such-terminal") <= 0);
    CHECK(lib.tgetent(NULL, "from-text") == 1);
    CHECK(lib.tgetent(NULL, "xterm") == 1);
}

static void use(void) {
    load_entries();
    use_entry();
}

static int files_in(const char *path) {
    int files = -2;
    DIR *directory = opendir(path);
    CHECK(directory);
    while (readdir(directory)) files++;
    closedir(directory);
    return files;
}

static void one_thread(void) {
    use();
    CHECK(files_in("/proc/self/task") == 1 + (getenv("EMULATOR_THREADS") ? atoi(getenv("EMULATOR_THREADS")) : 0));
}

static void no_handlers(void) {
    sigset_t before, after;
    stack_t alternate;
    sigprocmask(SIG_BLOCK, NULL, &before);
    use();
    sigprocmask(SIG_BLOCK, NULL, &after);
    for (int signal = 1; signal < NSIG; signal++) {
        struct sigaction action;
        if (sigaction(signal, NULL, &action) == 0) CHECK(action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN);
        CHECK(sigismember(&before, signal) == sigismember(&after, signal));
    }
    CHECK(sigaltstack(NULL, &alternate) == 0 && alternate.ss_flags == SS_DISABLE);
}

static void no_descriptors(void) {
    int before = files_in("/proc/self/fd");
    use();
    CHECK(files_in("/proc/self/fd") == before);
}

static void same_limits(void) {
    struct rlimit files;
    use();
    CHECK(getrlimit(RLIMIT_NOFILE, &files) == 0 && files.rlim_cur == 200);
}

static void no_malloc(void) {
    void *heap = sbrk(0);
    use();
    CHECK(sbrk(0) == heap);
}

static void blocked_signal(void) {
    sigset_t set;
    use();
    sigemptyset(&set);
    sigaddset(&set, SIGTERM);
    sigprocmask(SIG_BLOCK, &set, NULL);
    kill(getpid(), SIGTERM);
    usleep(50000); /* for any other thread to take it */
    use();
    CHECK(sigpending(&set) == 0 && sigismember(&set, SIGTERM));
}

static void fork_first(void) {
    for (int i = 0; i < 20; i++) {
        int status;
        pid_t child = fork();
        if (child == 0) {
            alarm(10);
            use();
            _exit(0);
        }
        CHECK(waitpid(child, &status, 0) == child && status == 0);
    }
}

static void fork_after_use(void) {
    use();
    fork_first();
}

static void sees_setenv(void) {
    use();
    setenv("TERM", "late", 1);
    setenv("TERMCAP", "late:it#3:", 1);
    setenv("COLUMNS", "99", 1);
    CHECK(lib.tgetent(NULL, NULL) == 1 && lib.tgetnum("it") == 3 && lib.tgetnum("co") == 99);
    unsetenv("TERMCAP");
    CHECK(lib.tgetent(NULL, NULL) <= 0);
}

static void shared_variables(void) {
    setenv("TERMCAP", "t:pc=~:up=U:bc=B:", 1);
    CHECK(lib.tgetent(NULL, "t") == 1 && *lib.PC == '~' && same(*lib.UP, "U") && same(*lib.BC, "B"));
    *lib.UP = "<up>";
    *lib.BC = "<bc>";
    CHECK(same(lib.tgoto("%.%.", 0, 0), "\1\1<up><bc>"));
    *lib.ospeed = B9600;
    CHECK(length_of("$<90>") == 96);
    *lib.ospeed = (__typeof__(ospeed))115200;
    CHECK(length_of("$<90>") == 1152);
    if (sizeof ospeed > sizeof(short)) {
        *lib.ospeed = (__typeof__(ospeed))(0x10000 + 6464); /* 72000, which only the whole width shows */
        CHECK(length_of("$<90>") == 720);
    }
}

static jmp_buf escape;

static int jump_out(int c) { longjmp(escape, c); }

static void longjmp_from_callback(void) {
    static int jumps;
    use();
    setjmp(escape);
    if (++jumps < 10000) lib.tputs(jumps % 2 ? "plain" : "delayed$<1>", 1, jump_out);
    CHECK(jumps == 10000);
    use();
}

/* What must hold whichever of two entries is current, even while tgetent runs. */
static void check_either_entry(void) {
    char buffer[64], *area = buffer;
    int colours = lib.tgetnum("Co");
    const char *clear = lib.tgetstr("cl", &area);
    CHECK(colours == 8 || colours == -1);
    CHECK(same(clear, "\033[H\033[2J") || same(clear, "\033[H\033[J$<50>"));
    CHECK(lib.tgetflag("am") == 1 && length_of("abc") == 3);
    CHECK(same(lib.tparam(CURSOR, buffer, sizeof buffer, 7, 8), "\033[8;9H"));
}

static void load_either_entry(int i) { CHECK(lib.tgetent(NULL, i % 3 ? "xterm" : "vt100") == 1); }

static volatile sig_atomic_t signals;

static void on_timer(int signal) {
    (void)signal;
    check_either_entry();
    CHECK(same(lib.tgoto(CURSOR, 1, 1), "\033[2;2H"));
    signals++;
}

static void signal_handler(void) {
    struct sigaction action = {.sa_handler = on_timer};
    struct itimerval often = {{0, 200}, {0, 200}};
    use();
    sigaction(SIGALRM, &action, NULL);
    setitimer(ITIMER_REAL, &often, NULL);
    for (int i = 0; signals < 2000; i++) {
        load_either_entry(i);
        for (int k = 0; k < 100; k++) {
            int before = signals;
            CHECK(same(lib.tgoto(CURSOR, 79, 23), "\033[24;80H") || signals - before > 8);
        }
    }
}

static void trample_stack(int signal) {
    volatile char below[512];
    for (size_t i = 0; i < sizeof below; i++) below[i] = (char)signal;
    signals++;
}

/* Under qemu -singlestep a signal can come between any two instructions, as on real hardware. */
static void signal_storm(void) {
    struct sigaction action = {.sa_handler = trample_stack};
    struct itimerval often = {{0, 150}, {0, 150}};
    use();
    sigaction(SIGALRM, &action, NULL);
    setitimer(ITIMER_REAL, &often, NULL);
    for (int i = 0, most = getenv("STORM") ? atoi(getenv("STORM")) : 1000; signals < most; i++) {
        if (i % 500 == 0) load_entries();
        use_entry();
    }
}

static atomic_int stopping;

static void *read_entries(void *unused) {
    while (!stopping) check_either_entry();
    return unused;
}

static void many_threads(void) {
    pthread_t readers[8];
    use();
    for (size_t i = 0; i < COUNT(readers); i++) CHECK(pthread_create(&readers[i], NULL, read_entries, NULL) == 0);
    for (int i = 0; i < 5000; i++) load_either_entry(i);
    stopping = 1;
    for (size_t i = 0; i < COUNT(readers); i++) pthread_join(readers[i], NULL);
}

static void *load_entries_often(void *unused) {
    for (int i = 0; i < 300; i++) CHECK(lib.tgetent(NULL, i % 2 ? "xterm" : "from-text") == 1);
    return unused;
}

/* The manual forbids these overlaps, but each must end and leave a usable entry. */
static void overlapping_threads(void) {
    pthread_t loaders[4];
    for (size_t i = 0; i < COUNT(loaders); i++) CHECK(pthread_create(&loaders[i], NULL, load_entries_often, NULL) == 0);
    for (size_t i = 0; i < COUNT(loaders); i++) pthread_join(loaders[i], NULL);
    use_entry();
}

static sigjmp_buf out_of_handler;

static void load_in_handler(int signal) {
    (void)signal;
    lib.tgetent(NULL, "from-text");
    signals++;
}

static void leave_handler(int signal) {
    signals++;
    siglongjmp(out_of_handler, signal);
}

static void load_under_timer(void (*handler)(int)) {
    struct itimerval once = {{0, 0}, {0, 2000}};
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = handler}, NULL);
    sigsetjmp(out_of_handler, 1);
    while (signals < 100) {
        int before = signals;
        setitimer(ITIMER_REAL, &once, NULL);
        while (signals == before) CHECK(lib.tgetent(NULL, "xterm") == 1);
    }
    use();
}

static void overlapping_handler(void) { load_under_timer(load_in_handler); }

static void longjmp_from_tgetent(void) { load_under_timer(leave_handler); }

static void *load_until_stopped(void *unused) {
    while (!stopping) load_entries();
    return unused;
}

static pthread_t loader;
static atomic_int is_pause_wanted, is_paused;

static void pause_in_handler(int signal) {
    (void)signal;
    is_paused = 1;
    while (is_pause_wanted) sched_yield();
    is_paused = 0;
}

static void pause_loader(void) {
    usleep(1000); /* This gives the loader time to start, or to move on from its last pause. */
    is_pause_wanted = 1;
    CHECK(pthread_kill(loader, SIGUSR1) == 0);
    while (!is_paused) sched_yield();
}

static void resume_loader(void) {
    is_pause_wanted = 0;
    while (is_paused) sched_yield();
}

/* qemu takes locks of its own while a thread opens a file, and a child that is forked meanwhile
 * waits for them for ever. A thread in a signal handler holds none of those locks, and is still in
 * the middle of its tgetent. */
static void pause_loader_for_each_fork(void) {
    sigaction(SIGUSR1, &(struct sigaction){.sa_handler = pause_in_handler, .sa_flags = SA_RESTART}, NULL);
    CHECK(pthread_atfork(pause_loader, resume_loader, NULL) == 0);
}

static void fork_during_tgetent(void) {
    if (getenv("EMULATOR_THREADS")) pause_loader_for_each_fork();
    CHECK(pthread_create(&loader, NULL, load_until_stopped, NULL) == 0);
    fork_first();
    stopping = 1;
    pthread_join(loader, NULL);
}

static _Alignas(4096) char stack[256 * 1024];

static void *run_on_thread(void *work) {
    ((void (*)(void))work)();
    /* Leave at once, so that what the C library does at a thread's end is not counted. */
    char *lowest = stack + 8192;
    while (*lowest == 0x55) lowest++;
    return (void *)(stack_entry - lowest);
}

static long stack_used_by(void (*work)(void)) {
    pthread_attr_t attributes;
    pthread_t thread;
    void *used;
    memset(stack, 0x55, sizeof stack);
    pthread_attr_init(&attributes);
    CHECK(pthread_attr_setstack(&attributes, stack, sizeof stack) == 0);
    CHECK(pthread_create(&thread, &attributes, run_on_thread, work) == 0 && pthread_join(thread, &used) == 0);
    return (long)used;
}

static void small_stack(void) {
    use(); /* so that the loader has bound this program's own calls */
    long loading = stack_used_by(load_entries), others = stack_used_by(use_entry);
    printf("tgetent: %ld bytes; the other calls: %ld\n", loading, others);
    CHECK(loading <= 16 * 1024 && others <= 2 * 1024);
}

static long resident_pages(void) {
    long size, resident;
    FILE *statm = fopen("/proc/self/statm", "r");
    CHECK(statm && fscanf(statm, "%ld %ld", &size, &resident) == 2);
    fclose(statm);
    return resident;
}

static __attribute__((noinline)) long pages_gained_over(int loads) {
    long before = resident_pages();
    for (int i = 0; i < loads; i++) CHECK(lib.tgetent(NULL, i % 10 ? "xterm" : "from-text") == 1);
    return resident_pages() - before;
}

/* The warm-up runs the very code that measures. Under qemu, code that runs for the first time is
 * translated into a buffer that counts as the process's memory, and that buffer grows by 2 MiB at a
 * time. */
static void flat_memory(void) {
    pages_gained_over(500);
    pages_gained_over(500);
    long growth = pages_gained_over(getenv("EMULATOR_THREADS") ? 10000 : 100000);
    printf("the process grew by %ld pages\n", growth);
    CHECK(growth <= 16);
}

static void keeps_errno(void) {
    errno = EDOM;
    use();
    free(lib.tparam(CURSOR, NULL, 0, 1, 2));
    CHECK(errno == EDOM);
}

static void lasting_results(void) {
    CHECK(lib.tgetent(NULL, "vt52") == 1);
    const char *clear = lib.tgetstr("cl", NULL), *move = lib.tgoto(CURSOR, 0, 0);
    setenv("TERMCAP", "damaged:tc=xterm:tc=gone:", 1); /* it fails only after it has used the spare storage */
    for (int i = 0; i < 7; i++) CHECK(lib.tgetent(NULL, "xterm") == 1 && lib.tgetent(NULL, "damaged") <= 0);
    for (int i = 0; i < 8; i++) lib.tgoto(CURSOR, 5, 5);
    CHECK(same(clear, "\033H\033J") && same(move, "\033[1;1H"));

    /* This is long enough for the library's count of expansions to be set back. */
    const char *recent[8] = {0};
    for (int i = 0; i < 600000; i++) {
        const char *result = lib.tgoto("", 0, 0);
        for (int k = 0; k < 8; k++) CHECK(result != recent[k]);
        recent[i % 8] = result;
    }
}

static void id_at_page_end(void) {
    long page = sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), *end = pages + page;
    CHECK(mprotect(end, page, PROT_NONE) == 0);
    use();
    CHECK(lib.tgetnum(memcpy(end - 2, "it", 2)) == 8 && lib.tgetflag(memcpy(end - 2, "am", 2)) == 1);
    CHECK(lib.tgetstr(memcpy(end - 2, "cm", 2), NULL) && lib.tgetnum(strcpy(end - 1, "")) == -1);
}

#define PROMISE(check) {#check, check}

static const struct {
    const char *name;
    void (*check)(void);
} promises[] = {
    PROMISE(one_thread),   PROMISE(no_handlers),      PROMISE(no_descriptors),        PROMISE(same_limits),
    PROMISE(no_malloc),    PROMISE(blocked_signal),   PROMISE(fork_first),            PROMISE(fork_after_use),
    PROMISE(sees_setenv),  PROMISE(shared_variables), PROMISE(longjmp_from_callback), PROMISE(signal_handler),
    PROMISE(many_threads), PROMISE(small_stack),      PROMISE(flat_memory),           PROMISE(keeps_errno),
    PROMISE(lasting_results), PROMISE(id_at_page_end), PROMISE(signal_storm),
    PROMISE(overlapping_threads), PROMISE(overlapping_handler), PROMISE(longjmp_from_tgetent),
    PROMISE(fork_during_tgetent),
};

int main(int argc, char **argv) {
    for (size_t i = 0; i < COUNT(promises); i++) {
        if (argc < 2) {
            puts(promises[i].name);
        } else if (strcmp(argv[1], promises[i].name) == 0) {
            open_library();
            promises[i].check();
            return 0;
        }
    }
    return argc >= 2;
}
