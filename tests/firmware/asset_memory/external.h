/* A GLCD_CONFIG for assets in a memory that no pointer reaches. */
uint8_t read_external(uint32_t address);

#define GLCD_ASSET_TYPE          uint32_t
#define GLCD_READ_ASSET(address) read_external(address)
