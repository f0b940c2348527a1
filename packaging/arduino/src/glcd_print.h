/* print() and println() on a display, in UTF-8, with its present font and scale. Characters are
 * drawn one by one as they come, so they are not kerned. */
#ifndef GLCD_PRINT_H
#define GLCD_PRINT_H

#include <Arduino.h>

#include <glcd/glcd.h>

class glcd_print : public Print
{
  public:
    /* Starts at the top left corner. With GLCD_COPY, text replaces what was there. */
    explicit glcd_print(glcd_display *display, glcd_mode mode = GLCD_COPY)
        : display_(display), mode_(mode)
    {
    }

    /* The top left corner of the next character, in pixels. After a "\n", or at the right edge,
     * the next line starts at this x too. What falls below the screen is left out. */
    void set_cursor(int16_t x, int16_t y)
    {
        margin_ = x_ = x;
        y_ = y;
        length_ = 0;
    }

    size_t write(uint8_t byte) override
    {
        bool continues = (byte & 0xC0) == 0x80;
        if (length_ > 0 && !continues) {
            draw_character(); /* it was cut short, and shows as a box */
        }
        if (byte == '\n') {
            start_line();
        } else if (byte == '\r') {
            x_ = margin_;
        } else {
            character_[length_++] = static_cast<char>(byte);
            if (length_ == sequence_length(static_cast<uint8_t>(character_[0]))) {
                draw_character();
            }
        }
        return 1;
    }
    using Print::write;

  private:
    static uint8_t sequence_length(uint8_t first)
    {
        return first < 0xC0 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    }

    void start_line()
    {
        x_ = margin_;
        /* Or a sketch that never stops printing would overflow back onto the screen. */
        if (y_ < glcd_height(display_)) {
            y_ += glcd_line_height(display_);
        }
    }

    void draw_character()
    {
        character_[length_] = '\0';
        length_ = 0;
        int16_t width = glcd_text_width(display_, character_);
        if (x_ > margin_ && x_ > glcd_width(display_) - width) {
            start_line();
        }
        uint8_t anchor = glcd_text_anchor(display_);
        glcd_set_text_anchor(display_, GLCD_LEFT | GLCD_TOP);
        glcd_draw_text(display_, x_, y_, character_, mode_);
        glcd_set_text_anchor(display_, anchor);
        x_ += width;
    }

    glcd_display *display_;
    glcd_mode mode_;
    int16_t margin_ = 0;
    int16_t x_ = 0;
    int16_t y_ = 0;
    char character_[5];
    uint8_t length_ = 0;
};

#endif
