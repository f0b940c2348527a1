/* avr-gcc allows no array above 32,767 bytes, so a larger asset comes in as a .bin file. */
    .section .progmem.data, "a"
    .global font
font:
    .incbin "font.bin"
