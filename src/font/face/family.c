#include "font/face/family.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <fontconfig/fontconfig.h>

#include "support/memory.h"
#include "support/spelling.h"

static const char *text_of(const FcPattern *pattern, const char *property)
{
    FcChar8 *text = NULL;
    FcPatternGetString(pattern, property, 0, &text);
    return text ? (const char *)text : "";
}

/* The installed fonts whose property is `name`, in any case and spacing; all of them for NULL. */
static FcFontSet *list_fonts(FcConfig *config, const char *property, const char *name)
{
    FcPattern *pattern = FcPatternCreate();
    FcObjectSet *properties = FcObjectSetBuild(FC_FAMILY, FC_FILE, FC_INDEX, (char *)NULL);
    if (name) {
        FcPatternAddString(pattern, property, (const FcChar8 *)name);
    }
    FcFontSet *fonts = FcFontList(config, pattern, properties);
    FcObjectSetDestroy(properties);
    FcPatternDestroy(pattern);
    return fonts ? fonts : FcFontSetCreate();
}

static bool is_installed(FcConfig *config, const char *family)
{
    FcFontSet *fonts = list_fonts(config, FC_FAMILY, family);
    bool found = fonts->nfont > 0;
    FcFontSetDestroy(fonts);
    return found;
}

static bool is_generic(const char *family)
{
    return strcasecmp(family, "sans-serif") == 0 || strcasecmp(family, "serif") == 0 ||
           strcasecmp(family, "monospace") == 0;
}

static void refuse_name(FcConfig *config, const char *name, struct diag *diag)
{
    FcFontSet *fonts = list_fonts(config, NULL, NULL);
    const char **families = allocate((size_t)fonts->nfont + 1, sizeof *families);
    for (int i = 0; i < fonts->nfont; i++) {
        families[i] = text_of(fonts->fonts[i], FC_FAMILY);
    }
    const char *nearest = spelling_nearest(name, families);
    struct buffer hint = {0};
    if (nearest) {
        buffer_printf(&hint, "did you mean '%s'? ", nearest);
    }
    buffer_add_text(&hint, "'fc-list : family' lists the installed families");
    diag_report_error(diag, buffer_text(&hint), "no file and no installed font has this name");
    buffer_free(&hint);
    free((void *)families);
    FcFontSetDestroy(fonts);
}

/* Only what follows a colon is fontconfig's syntax, which would read a '-' in a name as a size. */
static FcPattern *make_pattern(FcConfig *config, const char *name)
{
    size_t length = strcspn(name, ":");
    char *family = copy_string(name);
    family[length] = '\0';
    bool is_known = is_generic(family) || is_installed(config, family);
    FcPattern *pattern = is_known ? FcNameParse((const FcChar8 *)name + length) : NULL;
    if (pattern) {
        FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)family);
    }
    free(family);
    return pattern;
}

static FcPattern *match_family(FcConfig *config, const char *name, int weight)
{
    FcPattern *pattern = make_pattern(config, name);
    if (!pattern) {
        return NULL;
    }
    if (weight) {
        FcPatternAddInteger(pattern, FC_WEIGHT, FcWeightFromOpenType(weight));
    }
    FcConfigSubstitute(config, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    FcResult result;
    FcPattern *match = FcFontMatch(config, pattern, &result);
    FcPatternDestroy(pattern);
    return match;
}

static FcPattern *match_full_name(FcConfig *config, const char *name)
{
    FcFontSet *fonts = list_fonts(config, FC_FULLNAME, name);
    FcPattern *match = fonts->nfont > 0 ? FcPatternDuplicate(fonts->fonts[0]) : NULL;
    FcFontSetDestroy(fonts);
    return match;
}

char *family_find(const char *name, int weight, int *face_index, struct diag *diag)
{
    FcConfig *config = FcConfigReference(NULL);
    FcPattern *match = match_family(config, name, weight);
    match = match ? match : match_full_name(config, name);
    char *path = NULL;
    if (match) {
        path = copy_string(text_of(match, FC_FILE));
        FcPatternGetInteger(match, FC_INDEX, 0, face_index);
        FcPatternDestroy(match);
    } else {
        refuse_name(config, name, diag);
    }
    if (config) {
        FcConfigDestroy(config);
    }
    FcFini();
    return path;
}
