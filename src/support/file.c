#include "support/file.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#define SIZE_LIMIT ((size_t)FILE_SIZE_LIMIT_MIB << 20)

static bool refuse_size(struct diag *diag)
{
    return diag_error(diag, "check that this is the right file, or cut it down first",
                      "the file is larger than the limit of %d MiB", FILE_SIZE_LIMIT_MIB);
}

static bool is_usable(FILE *file, struct diag *diag)
{
    struct stat status;
    if (fstat(fileno(file), &status) != 0) {
        return diag_error(diag, "name a file to read", "cannot read: %s", strerror(errno));
    }
    if (S_ISDIR(status.st_mode)) {
        return diag_error(diag, "name a file inside it", "this is a folder");
    }
    return status.st_size <= (off_t)SIZE_LIMIT || refuse_size(diag);
}

FILE *file_open(const char *path, struct diag *diag)
{
    diag_about(diag, path);
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!file) {
        diag_report_error(diag, "check the path and its permissions", "cannot open: %s",
                          strerror(errno));
        return NULL;
    }
    if (!is_usable(file, diag)) {
        file_close(file);
        return NULL;
    }
    return file;
}

void file_close(FILE *file)
{
    if (file && file != stdin) {
        fclose(file);
    }
}

bool file_read_rest(FILE *file, struct buffer *content, struct diag *diag)
{
    uint8_t block[1 << 16];
    size_t count;
    buffer_extend(content, 0);
    while ((count = fread(block, 1, sizeof block, file)) > 0) {
        if (content->size + count > SIZE_LIMIT) {
            return refuse_size(diag);
        }
        buffer_add(content, block, count);
    }
    if (ferror(file)) {
        return diag_error(diag, "check the file and its disk", "cannot read: %s", strerror(errno));
    }
    return true;
}

bool file_read(const char *path, struct buffer *content, struct diag *diag)
{
    FILE *file = file_open(path, diag);
    bool ok = file && file_read_rest(file, content, diag);
    file_close(file);
    return ok;
}

const char *path_base(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path)
{
    const char *base = path_base(path);
    const char *dot = strrchr(base, '.');
    return dot && dot != base ? dot + 1 : base + strlen(base);
}
