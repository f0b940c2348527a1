/* The classic API, on a direct surface of its own. */
#include <glcd/classic.h>

#include "bus.h"
#include "line_of_text.h"

enum {
    WIDTH = 84,
    HEIGHT = 48,
    BANKS = HEIGHT / 8,
    BAR_THICKNESS = 6,
    SET_BANK = 0x40,
    SET_COLUMN = 0x80
};

/* An 8052 needs its internal RAM for the stack. */
#ifdef __SDCC_mcs51
#define EXTERNAL_RAM __xdata
#else
#define EXTERNAL_RAM
#endif

static EXTERNAL_RAM struct {
    glcd_display display;
    void (*send_command)(char);
    void (*send_data)(char);
    int16_t x; /* of the next small character */
    int16_t y;
} lcd;

/* The string being drawn, kept off the stack for the same reason. */
static EXTERNAL_RAM struct {
    const uint8_t *next;
    bool in_flash;
    glcd_mode mode;
    void (*clear_cell)(int16_t x, int16_t y) GLCD_REENTRANT; /* for every mode but GLCD_COPY */
    char character[5];                                       /* in UTF-8 */
    int16_t width;
    uint8_t single[2]; /* the string of a Chr call */
} text;

static bool send_commands(void *context, const uint8_t *bytes, uint8_t count) GLCD_REENTRANT
{
    (void)context;
    while (count--) {
        lcd.send_command((char)*bytes++);
    }
    return true;
}

static bool send_data(void *context, const uint8_t *bytes, uint8_t count) GLCD_REENTRANT
{
    (void)context;
    while (count--) {
        lcd.send_data((char)*bytes++);
    }
    return true;
}

void glcd_classic_init_(void (*send_command_byte)(char), void (*send_data_byte)(char))
{
    glcd_port port = {send_commands, send_data, NULL, NULL};
    lcd.send_command = send_command_byte;
    lcd.send_data = send_data_byte;
    glcd_init_direct(&lcd.display, &glcd_pcd8544_84x48, &port);
    glcd_classic_go_to_(0, 0);
}

/* Every call starts here. The program may have sent bytes of its own since the last, and a report
 * forgets the controller's address. */
glcd_display *glcd_classic_display_(void)
{
    glcd_report(&lcd.display);
    return &lcd.display;
}

/* The classic calls take pointers, so on a large AVR they reach the first 64 KiB of flash. */
glcd_asset glcd_classic_asset_(const void *pointer)
{
#if defined(GLCD_ASSET_TYPE) || defined(__AVR_HAVE_ELPM__)
    return (glcd_asset)(uintptr_t)pointer;
#else
    return (glcd_asset)pointer;
#endif
}

static int16_t clamp(int16_t value, int16_t most)
{
    return (int16_t)(value < 0 ? 0 : value < most ? value : most);
}

void glcd_classic_go_to_(int16_t x, int16_t bank)
{
    lcd.x = clamp(x, WIDTH);
    lcd.y = (int16_t)(clamp(bank, BANKS) * 8);
    if (x < WIDTH && bank < BANKS) {
        lcd.send_command((char)(SET_BANK | lcd.y / 8));
        lcd.send_command((char)(SET_COLUMN | lcd.x));
    }
}

/* ---- Text, a character at a time ---- */

static void start_text(const void *string, bool in_flash, glcd_mode mode)
{
    text.next = (const uint8_t *)string;
    text.in_flash = in_flash;
    text.mode = mode;
}

static uint8_t peek(uint8_t ahead)
{
    return text.in_flash ? GLCD_READ_FLASH(text.next + ahead) : text.next[ahead];
}

/* glcd_text_width would link the code for whole lines of every kind of font. */
static int16_t character_width(void)
{
    const struct glcd_text_style *style = &lcd.display.text;
    if (!style->font) {
        return 0;
    }
    if (!style->decoder) {
        return (int16_t)(glcd_read_u8(style->font + GLCD_CELL_ADVANCE_AT) * style->scale);
    }
    struct glcd_string string = {text.character, false, 0};
    struct glcd_glyph glyph;
    glyph.font = style->font;
    style->decoder->find(&glyph, glcd_next_code(&string));
    return (int16_t)(glyph.advance * style->scale);
}

/* Moves on to the next character, and measures it; false at the end. */
static bool take_character(void)
{
    uint8_t lead = peek(0);
    uint8_t size = (uint8_t)(1 + (lead >= 0xC2) + (lead >= 0xE0) + (lead >= 0xF0));
    uint8_t taken = 1;
    text.character[0] = (char)lead;
    for (; taken < size && (peek(taken) & 0xC0) == 0x80; taken++) {
        text.character[taken] = (char)peek(taken);
    }
    text.character[taken] = '\0';
    if (lead >= 0x80 && (size == 1 || taken < size || lead > 0xF4)) { /* Latin-1 */
        text.character[0] = (char)(0xC0 | lead >> 6);
        text.character[1] = (char)(lead & 0xBF);
        text.character[2] = '\0';
        taken = 1;
    }
    text.next += taken;
    text.width = character_width();
    return lead != 0;
}

static void clear_cell(int16_t x, int16_t y) GLCD_REENTRANT
{
    glcd_fill_rect(&lcd.display, x, y, text.width, glcd_line_height(&lcd.display), GLCD_CLEAR);
}

/* Only programs with backgrounds call this, so the others link no rectangles for their text. */
glcd_mode glcd_classic_text_mode_(draw_type dt)
{
    text.clear_cell = clear_cell;
    return (glcd_mode)dt;
}

static void wrap(void)
{
    int16_t pitch = (int16_t)((glcd_line_height(&lcd.display) + 7) & ~7);
    if (lcd.x + text.width > WIDTH) {
        lcd.x = 0;
        lcd.y = (int16_t)(lcd.y + pitch);
    }
    if (lcd.y + pitch > HEIGHT) {
        lcd.y = 0;
    }
}

void glcd_classic_str_(const void *string, bool in_flash, glcd_mode mode)
{
    start_text(string, in_flash, mode);
    while (take_character()) {
        wrap();
        if (mode != GLCD_COPY) {
            text.clear_cell(lcd.x, lcd.y);
        }
        glcd_draw_text(&lcd.display, lcd.x, lcd.y, text.character, mode);
        lcd.x = (int16_t)(lcd.x + text.width);
    }
}

void glcd_classic_big_str_(int16_t x, int16_t y, const void *string, bool in_flash, glcd_mode mode)
{
    start_text(string, in_flash, mode);
    while (x < WIDTH && take_character()) {
        if (mode != GLCD_COPY) {
            text.clear_cell(x, y);
        }
        glcd_draw_text(&lcd.display, x, y, text.character, mode);
        x = (int16_t)(x + text.width);
    }
}

void glcd_classic_chr_(uint8_t ch, glcd_mode mode)
{
    text.single[0] = ch;
    glcd_classic_str_(text.single, false, mode);
}

void glcd_classic_big_chr_(int16_t x, int16_t y, uint8_t ch, glcd_mode mode)
{
    text.single[0] = ch;
    glcd_classic_big_str_(x, y, text.single, false, mode);
}

/* ---- Bars: the filled part, and the background in the rest, with each byte sent once ---- */

void glcd_classic_vbar_(int16_t x, uint8_t top_bank, uint8_t bottom_bank, int16_t level,
                        glcd_mode mode)
{
    glcd_display *display = glcd_classic_display_();
    int16_t height = (int16_t)((bottom_bank - top_bank) * 8);
    if (height < 0) {
        return;
    }
    level = clamp(level, height);
    glcd_fill_rect(display, x, (int16_t)(top_bank * 8), BAR_THICKNESS,
                   (int16_t)((height - level) & ~7), GLCD_CLEAR);
    glcd_fill_rect(display, x, (int16_t)(bottom_bank * 8 - level), BAR_THICKNESS, level, mode);
}

void glcd_classic_hbar_(uint8_t bank, int16_t left, int16_t right, int16_t level, glcd_mode mode)
{
    glcd_display *display = glcd_classic_display_();
    int16_t y = (int16_t)(bank * 8 + 1);
    if (left >= WIDTH) {
        return;
    }
    /* Only what is on the screen, so that no sum can overflow. */
    right = clamp(right, WIDTH);
    int16_t end = clamp((int16_t)(left + clamp(level, INT16_MAX - WIDTH)), right);
    left = clamp(left, WIDTH);
    glcd_fill_rect(display, left, y, (int16_t)(end - left), BAR_THICKNESS, mode);
    glcd_fill_rect(display, end, y, (int16_t)(right - end), BAR_THICKNESS, GLCD_CLEAR);
}
