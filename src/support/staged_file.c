#include "support/staged_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/file.h"
#include "support/memory.h"

enum {
    MOST_LINKS = 40
};

static bool is_standard(const char *path)
{
    return strcmp(path, "-") == 0;
}

static void talk_about(const struct staged_file *file, struct diag *diag)
{
    diag_about(diag, is_standard(file->path) ? "standard output" : file->path);
}

static bool refuse(const struct staged_file *file, int cause, struct diag *diag)
{
    const char *hint = "check the path and its permissions";
    if (cause == ENOSPC || cause == EDQUOT || cause == EFBIG) {
        hint = "make room on that disk, or write somewhere else";
    } else if (cause == ENOENT) {
        hint = "create its folder first";
    } else if (cause == EPIPE) {
        hint = "the program that reads the pipe ended early";
    }
    talk_about(file, diag);
    return diag_error(diag, hint, "cannot write: %s", strerror(cause));
}

static bool same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* The descriptor that a path stands for, or -1. Writing to it keeps a shell's ">>" working. */
static int inherited_descriptor(const char *path)
{
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        if (strncmp(path, folders[i], strlen(folders[i])) == 0) {
            char *end;
            long descriptor = strtol(path_base(path), &end, 10);
            return !*end && descriptor > 0 && descriptor <= INT_MAX ? (int)descriptor : -1;
        }
    }
    if (is_standard(path) || strcmp(path, "/dev/stdout") == 0) {
        return STDOUT_FILENO;
    }
    return strcmp(path, "/dev/stderr") == 0 ? STDERR_FILENO : -1;
}

/* realpath alone would not do, for the file at the end of the links may not exist yet. */
static char *follow_links(const char *path)
{
    struct buffer current = {0};
    buffer_add_text(&current, path);
    char link[PATH_MAX];
    for (int depth = 0; depth < MOST_LINKS; depth++) {
        const char *text = buffer_text(&current);
        ssize_t length = readlink(text, link, sizeof link);
        if (length <= 0) {
            break;
        }
        buffer_truncate(&current, link[0] == '/' ? 0 : (size_t)(path_base(text) - text));
        buffer_add(&current, link, (size_t)length);
    }
    char *base = copy_string(path_base(buffer_text(&current)));
    buffer_truncate(&current, current.size - strlen(base));
    struct buffer target = {0};
    if (realpath(current.size ? buffer_text(&current) : ".", link)) {
        buffer_printf(&target, "%s/%s", link, base);
    }
    free(base);
    buffer_free(&current);
    return (char *)target.bytes;
}

bool staged_file_locate(struct staged_file *file, const char *path, struct diag *diag)
{
    *file = (struct staged_file){.path = path, .is_stream = inherited_descriptor(path) >= 0};
    talk_about(file, diag);
    if (file->is_stream) {
        return true;
    }
    struct stat status;
    if (stat(path, &status) == 0) {
        if (S_ISDIR(status.st_mode)) {
            return diag_error(diag, "name a file inside it", "the output is a folder");
        }
        if (access(path, W_OK) != 0) {
            return refuse(file, errno, diag);
        }
        file->is_stream = !S_ISREG(status.st_mode);
        file->permissions = status.st_mode & 0777;
    } else if (errno == ENOENT) {
        mode_t mask = umask(0);
        umask(mask);
        file->permissions = 0666 & ~mask;
    } else {
        return refuse(file, errno, diag);
    }
    if (!file->is_stream) {
        file->target = follow_links(path);
    }
    return file->is_stream || file->target || refuse(file, errno, diag);
}

bool staged_file_replaces(const struct staged_file *file, const char *input)
{
    struct stat read;
    struct stat written;
    int descriptor = inherited_descriptor(file->path);
    return (is_standard(input) ? fstat(STDIN_FILENO, &read) : stat(input, &read)) == 0 &&
           (descriptor >= 0 ? fstat(descriptor, &written) : stat(file->path, &written)) == 0 &&
           S_ISREG(written.st_mode) && same_file(&read, &written);
}

bool staged_file_same_target(const struct staged_file *a, const struct staged_file *b)
{
    return a->target && b->target && strcmp(a->target, b->target) == 0;
}

/* Returns 0, or the errno of the failure. */
static int write_all(int descriptor, const struct buffer *content)
{
    for (size_t done = 0; done < content->size;) {
        ssize_t count = write(descriptor, content->bytes + done, content->size - done);
        if (count < 0 && errno != EINTR) {
            return errno;
        }
        done += count > 0 ? (size_t)count : 0;
    }
    return 0;
}

static int open_temporary(struct staged_file *file)
{
    struct buffer name = {0};
    buffer_add(&name, file->target, (size_t)(path_base(file->target) - file->target));
    buffer_add_text(&name, ".glcd-XXXXXX");
    int descriptor = mkstemp((char *)name.bytes);
    if (descriptor < 0) {
        int cause = errno;
        buffer_free(&name);
        errno = cause;
        return -1;
    }
    file->temporary = (char *)name.bytes;
    /* Some file systems have no permissions, and the content is what matters. */
    (void)fchmod(descriptor, file->permissions);
    return descriptor;
}

bool staged_file_write(struct staged_file *file, const struct buffer *content, struct diag *diag)
{
    int inherited = inherited_descriptor(file->path);
    int descriptor;
    if (inherited >= 0) {
        descriptor = dup(inherited);
    } else {
        descriptor = file->is_stream ? open(file->path, O_WRONLY) : open_temporary(file);
    }
    if (descriptor < 0) {
        return refuse(file, errno, diag);
    }
    int cause = write_all(descriptor, content);
    if (close(descriptor) != 0 && cause == 0) {
        cause = errno;
    }
    return cause == 0 || refuse(file, cause, diag);
}

bool staged_file_commit(struct staged_file *file, struct diag *diag)
{
    if (file->temporary && rename(file->temporary, file->target) != 0) {
        return refuse(file, errno, diag);
    }
    free(file->temporary);
    file->temporary = NULL;
    return true;
}

void staged_file_free(struct staged_file *file)
{
    if (file->temporary) {
        unlink(file->temporary);
    }
    free(file->temporary);
    free(file->target);
    *file = (struct staged_file){0};
}
