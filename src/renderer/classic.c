/* The classic API, on a direct surface of its own. */
#include <glcd/classic.h>

enum {
    WIDTH = 84,
    HEIGHT = 48,
    BANKS = HEIGHT / 8,
    BAR_THICKNESS = 6,
    CHARACTER_SIZE = 5, /* of UTF-8, with its NUL */
    SET_BANK = 0x40,
    SET_COLUMN = 0x80
};

static struct {
    glcd_display display;
    void (*send_command)(char);
    void (*send_data)(char);
    int16_t x; /* of the next small character */
    int16_t y;
} lcd;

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

/* Every call starts here. The program may have sent bytes of its own since the last, so the
 * controller's address is forgotten. */
glcd_display *glcd_classic_display_(void)
{
    lcd.display.next_page = UINT8_MAX;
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

static void encode_latin1(char *character, uint8_t ch)
{
    character[0] = (char)(ch < 0x80 ? ch : 0xC0 | ch >> 6);
    character[1] = (char)(ch < 0x80 ? 0 : 0x80 | (ch & 0x3F));
    character[2] = '\0';
}

static uint8_t byte_at(const uint8_t *text, bool in_flash)
{
    return in_flash ? GLCD_READ_FLASH(text) : *text;
}

/* Copies out the first character, as UTF-8, and returns how many bytes it took: 0 at the end. */
static uint8_t take_character(char *character, const uint8_t *text, bool in_flash)
{
    uint8_t lead = byte_at(text, in_flash);
    uint8_t size = (uint8_t)(1 + (lead >= 0xC2) + (lead >= 0xE0) + (lead >= 0xF0));
    uint8_t taken = 1;
    for (; taken < size && (byte_at(text + taken, in_flash) & 0xC0) == 0x80; taken++) {
        character[taken] = (char)byte_at(text + taken, in_flash);
    }
    if (size == 1 || taken < size || lead > 0xF4) {
        encode_latin1(character, lead);
        return lead != 0;
    }
    character[0] = (char)lead;
    character[size] = '\0';
    return size;
}

static void replace_cell(int16_t x, int16_t y, int16_t width, const char *character, glcd_mode mode)
{
    if (mode != GLCD_COPY) {
        glcd_fill_rect(&lcd.display, x, y, width, glcd_line_height(&lcd.display), GLCD_CLEAR);
    }
    glcd_draw_text(&lcd.display, x, y, character, mode);
}

void glcd_classic_str_(const void *text, bool in_flash, glcd_mode mode)
{
    int16_t pitch = (int16_t)((glcd_line_height(&lcd.display) + 7) & ~7);
    const uint8_t *next = (const uint8_t *)text;
    char character[CHARACTER_SIZE];
    for (uint8_t size; (size = take_character(character, next, in_flash)) != 0; next += size) {
        int16_t width = glcd_text_width(&lcd.display, character);
        if (lcd.x + width > WIDTH) {
            lcd.x = 0;
            lcd.y = (int16_t)(lcd.y + pitch);
        }
        if (lcd.y + pitch > HEIGHT) {
            lcd.y = 0;
        }
        replace_cell(lcd.x, lcd.y, width, character, mode);
        lcd.x = (int16_t)(lcd.x + width);
    }
}

void glcd_classic_big_str_(int16_t x, int16_t y, const void *text, bool in_flash, glcd_mode mode)
{
    const uint8_t *next = (const uint8_t *)text;
    char character[CHARACTER_SIZE];
    for (uint8_t size; x < WIDTH && (size = take_character(character, next, in_flash)) != 0;
         next += size) {
        int16_t width = glcd_text_width(&lcd.display, character);
        replace_cell(x, y, width, character, mode);
        x = (int16_t)(x + width);
    }
}

void glcd_classic_chr_(uint8_t ch, glcd_mode mode)
{
    const uint8_t text[] = {ch, 0};
    glcd_classic_str_(text, false, mode);
}

void glcd_classic_big_chr_(int16_t x, int16_t y, uint8_t ch, glcd_mode mode)
{
    const uint8_t text[] = {ch, 0};
    glcd_classic_big_str_(x, y, text, false, mode);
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
