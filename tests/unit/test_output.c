/* The writers: whole or nothing, and never at the cost of someone else's file. */
#include "allocate.h"
#include "core/template.h"
#include "messages.h"
#include "output/file.h"
#include "output/folder.h"
#include "output/format.h"
#include "support.h"

#include <dirent.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static char home[] = "/tmp/rmstuck-test-XXXXXX";

/* Counts what lies below `path`, and removes it all if asked. */
static size_t walk(const char *path, bool erase) {
    size_t count = 0;
    DIR *folder = opendir(path);
    if (folder != NULL) {
        for (const struct dirent *entry = readdir(folder); entry != NULL; entry = readdir(folder)) {
            if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
                char *child = allocate_text("%s/%s", path, entry->d_name);
                count += 1 + walk(child, erase);
                free(child);
            }
        }
        (void)closedir(folder);
    }
    ck_assert(!erase || remove(path) == 0);
    return count;
}

static void enter_home(void) {
    ck_assert(mkdtemp(home) != NULL && chdir(home) == 0);
    messages_catch();
}

static void leave_home(void) {
    (void)walk(home, true);
}

static void put(const char *path, const char *text) {
    FILE *out = fopen(path, "w");
    ck_assert(out != NULL && fputs(text, out) >= 0 && fclose(out) == 0);
}

static void expect_file(const char *path, const char *expected) {
    char text[64] = "";
    FILE *in = fopen(path, "r");
    ck_assert_msg(in != NULL, "%s is missing", path);
    (void)fread(text, 1, sizeof text - 1, in);
    (void)fclose(in);
    ck_assert_str_eq(text, expected);
}

/* Writes `text` into two files of the folder "out". */
static bool generate(const char *owner, const char *first, const char *second, const char *text) {
    output_folder *folder = folder_open("out", owner);
    if (folder == NULL) {
        return false;
    }
    FILE *streams[] = {folder_create(folder, "%s", first), folder_create(folder, "%s", second)};
    for (size_t i = 0; i < 2; i++) {
        ck_assert(streams[i] == NULL || fputs(text, streams[i]) >= 0);
    }
    return folder_finish(folder, true);
}

START_TEST(stale_files_go_and_all_others_stay) {
    ck_assert(generate("gen", "edited", "deep/er/stale", "1"));
    ck_assert(generate("vectors", "v", "sub/w", "2"));
    put("out/edited", "mine");
    put("out/foreign", "mine");
    ck_assert(generate("gen", "a", "sub/b", "3"));
    expect_file("out/edited", "mine");
    expect_file("out/foreign", "mine");
    expect_file("out/sub/w", "2");
    expect_file("out/sub/b", "3");
    /* Those four, a, v, sub and the two lists. */
    ck_assert_uint_eq(walk("out", false), 9);
    ck_assert(!generate("vectors", "v", "a", "4"));
    messages_expect("will not overwrite out/a");
    expect_file("out/v", "2");
}
END_TEST

START_TEST(a_link_in_place_of_a_file_is_not_ours) {
    ck_assert(generate("gen", "a", "b", "1"));
    ck_assert(unlink("out/a") == 0 && symlink("b", "out/a") == 0);
    ck_assert(!generate("gen", "a", "b", "2"));
    expect_file("out/a", "1");
}
END_TEST

START_TEST(a_failed_rename_restores_the_earlier_files) {
    ck_assert(generate("gen", "a", "b", "1"));
    /* The second file needs a name that is by then the first one's folder. */
    ck_assert(!generate("gen", "c/d", "c", "2"));
    messages_expect("cannot write out/c");
    expect_file("out/a", "1");
    ck_assert_uint_eq(walk("out", false), 3);
}
END_TEST

START_TEST(a_damaged_list_removes_nothing) {
    ck_assert(generate("gen", "a", "b", "1"));
    put("out/.rmstuck-gen", "notes\n");
    ck_assert(!generate("gen", "c", "d", "2"));
    messages_expect("out/.rmstuck-gen:1: this list of generated files is damaged");
    expect_file("out/a", "1");
}
END_TEST

static const int signals[] = {SIGINT, SIGTERM, SIGHUP};

static void start_writing_then_raise(int number) {
    (void)signal(number, SIG_DFL);
    (void)fputs("half", folder_create(folder_open("new/out", "gen"), "sub/a"));
    (void)fputs("half", file_stream(file_open("plot.svg")));
    (void)raise(number);
    _exit(0);
}

START_TEST(a_signal_leaves_nothing) {
    const pid_t child = fork();
    if (child == 0) {
        start_writing_then_raise(signals[_i]);
    }
    int status = 0;
    ck_assert(waitpid(child, &status, 0) == child);
    ck_assert(WIFSIGNALED(status) && WTERMSIG(status) == signals[_i]);
    ck_assert_uint_eq(walk(".", false), 0);
}
END_TEST

static bool write_file(const char *path, const char *text, bool keep) {
    output_file *file = file_open(path);
    return file != NULL && file_finish(file, fputs(text, file_stream(file)) >= 0 && keep);
}

START_TEST(a_single_file_arrives_whole_or_not_at_all) {
    ck_assert(write_file("plot", "1", true) && !write_file("plot", "2", false));
    expect_file("plot", "1");
    ck_assert(symlink("plot", "link") == 0 && write_file("link", "3", true));
    expect_file("plot", "3");
    ck_assert(!write_file("none/plot", "4", true));
    messages_expect("cannot write none/plot: No such file");
    ck_assert(symlink("/dev/full", "full") == 0 && !write_file("full", "5", true));
    messages_expect("cannot write full: No space left");
    ck_assert_uint_eq(walk(".", false), 3);
}
END_TEST

START_TEST(templates_fill_in_once) {
    const template_value values[] = {{"k", "NAME_@k@"}, {"key", "2"}, {NULL, NULL}};
    output_file *file = file_open("text");
    template_expand(file_stream(file), "`NAME_M NAME @(x) $@ @@key@@k@ @ke@", "ecc", values);
    ck_assert(!template_write(file_stream(file), "rtl/none.v", "ecc", NULL));
    ck_assert(file_finish(file, true));
    expect_file("text", "`ecc_M NAME @(x) $@ @2NAME_@k@ @ke@");
}
END_TEST

START_TEST(hex_has_exactly_the_width) {
    const uint64_t bits[RMSTUCK_MAX_LIMBS + 1] = {0xab, 0xff, [RMSTUCK_MAX_LIMBS] = 0xfe};
    char text[HEX_DIGITS(RMSTUCK_MAX_LENGTH) + 8] = "";
    *format_hex(text, bits, 67) = '\0';
    ck_assert_str_eq(text, "700000000000000ab");
    FILE *out = fmemopen(text, sizeof text, "w");
    print_hex(out, bits, RMSTUCK_MAX_LENGTH + 5);
    ck_assert_int_eq(fclose(out), 0);
    ck_assert(strncmp(text, "1e0", 3) == 0);
    ck_assert_str_eq(text + 1008, "ff00000000000000ab");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, enter_home, leave_home);
    tcase_add_test(tests, stale_files_go_and_all_others_stay);
    tcase_add_test(tests, a_link_in_place_of_a_file_is_not_ours);
    tcase_add_test(tests, a_failed_rename_restores_the_earlier_files);
    tcase_add_test(tests, a_damaged_list_removes_nothing);
    tcase_add_loop_test(tests, a_signal_leaves_nothing, 0, COUNT_OF(signals));
    tcase_add_test(tests, a_single_file_arrives_whole_or_not_at_all);
    tcase_add_test(tests, templates_fill_in_once);
    tcase_add_test(tests, hex_has_exactly_the_width);
}
