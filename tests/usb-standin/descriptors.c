#include "tests/usb-standin/descriptors.h"

#include "tests/usb-standin/bus.h"

#include <string.h>

enum {
    VENDOR_FTDI = 0x0403,
    USB_2_0 = 0x0200,
    CONTROL_PACKET_SIZE = 64,
    BUS_POWERED = 0x80,
    MAX_POWER_2_MA = 250,
    ENDPOINT_B_IN = 0x83,
    ENDPOINT_B_OUT = 0x04,
    N_ENDPOINTS = 2,
    INTERFACE_SIZE = LIBUSB_DT_INTERFACE_SIZE + N_ENDPOINTS * LIBUSB_DT_ENDPOINT_SIZE,
};

enum {
    STRING_LANGUAGES,
    STRING_MANUFACTURER,
    STRING_PRODUCT,
    STRING_SERIAL,
};

enum {
    EEPROM_VENDOR = 0x02,
    EEPROM_PRODUCT = 0x04,
    EEPROM_RELEASE = 0x06,
    EEPROM_ATTRIBUTES = 0x08,
    EEPROM_MAX_POWER = 0x09,
    EEPROM_OPTIONS = 0x0A,
    EEPROM_STRING_TABLE = 0x0E, /* an offset and a size for each string */
    EEPROM_STRINGS = 0xA0,
    EEPROM_CHECKSUM = LCM_STANDIN_EEPROM_SIZE - 2,
    EEPROM_OPTION_SERIAL = 0x08,
    EEPROM_CHECKSUM_SEED = 0xAAAA,
    EEPROM_ERASED = 0xFF,
};

typedef struct {
    uint16_t product_id;
    uint16_t release;
    uint8_t n_interfaces;
    const char *product;
} LcmStandinChip;

#define ENDPOINT(address)                                                                          \
    {                                                                                              \
        .bLength = LIBUSB_DT_ENDPOINT_SIZE, .bDescriptorType = LIBUSB_DT_ENDPOINT,                 \
        .bEndpointAddress = (address), .bmAttributes = LIBUSB_TRANSFER_TYPE_BULK,                  \
        .wMaxPacketSize = LCM_STANDIN_PACKET_SIZE,                                                 \
    }

#define CHANNEL(number)                                                                            \
    {                                                                                              \
        .bLength = LIBUSB_DT_INTERFACE_SIZE, .bDescriptorType = LIBUSB_DT_INTERFACE,               \
        .bInterfaceNumber = (number), .bNumEndpoints = N_ENDPOINTS,                                \
        .bInterfaceClass = LIBUSB_CLASS_VENDOR_SPEC,                                               \
        .bInterfaceSubClass = LIBUSB_CLASS_VENDOR_SPEC,                                            \
        .bInterfaceProtocol = LIBUSB_CLASS_VENDOR_SPEC, .endpoint = endpoints[number],             \
    }

static const struct libusb_endpoint_descriptor endpoints[][N_ENDPOINTS] = {
    {ENDPOINT(LCM_STANDIN_ENDPOINT_IN), ENDPOINT(LCM_STANDIN_ENDPOINT_OUT)},
    {ENDPOINT(ENDPOINT_B_IN), ENDPOINT(ENDPOINT_B_OUT)},
};
static const struct libusb_interface_descriptor channels[] = {CHANNEL(0), CHANNEL(1)};
static const struct libusb_interface interfaces[] = {{&channels[0], 1}, {&channels[1], 1}};

static const LcmStandinChip *get_chip(const LcmStandinBoard *board)
{
    static const LcmStandinChip chips[] = {
        [LCM_STANDIN_FT232H] = {0x6014, 0x0900, 1, "Single RS232-HS"},
        [LCM_STANDIN_FT2232H] = {0x6010, 0x0700, 2, "Dual RS232-HS"},
        [LCM_STANDIN_FT4232H] = {0x6011, 0x0800, 2, "Quad RS232-HS"},
        [LCM_STANDIN_FT232R] = {0x6001, 0x0600, 1, "FT232R USB UART"},
    };

    return &chips[board->chip];
}

int libusb_get_device_descriptor(libusb_device *dev, struct libusb_device_descriptor *desc)
{
    const LcmStandinBoard *board = dev->adapter->board;

    *desc = (struct libusb_device_descriptor){
        .bLength = LIBUSB_DT_DEVICE_SIZE,
        .bDescriptorType = LIBUSB_DT_DEVICE,
        .bcdUSB = USB_2_0,
        .bMaxPacketSize0 = CONTROL_PACKET_SIZE,
        .idVendor = VENDOR_FTDI,
        .idProduct = get_chip(board)->product_id,
        .bcdDevice = get_chip(board)->release,
        .iManufacturer = STRING_MANUFACTURER,
        .iProduct = board->serial ? STRING_PRODUCT : 0,
        .iSerialNumber = board->serial ? STRING_SERIAL : 0,
        .bNumConfigurations = 1,
    };
    return LIBUSB_SUCCESS;
}

int libusb_get_config_descriptor(libusb_device *dev, uint8_t config_index,
                                 struct libusb_config_descriptor **config)
{
    const uint8_t n_interfaces = get_chip(dev->adapter->board)->n_interfaces;
    const struct libusb_config_descriptor descriptor = {
        .bLength = LIBUSB_DT_CONFIG_SIZE,
        .bDescriptorType = LIBUSB_DT_CONFIG,
        .wTotalLength = (uint16_t)(LIBUSB_DT_CONFIG_SIZE + n_interfaces * INTERFACE_SIZE),
        .bNumInterfaces = n_interfaces,
        .bConfigurationValue = LCM_STANDIN_CONFIGURATION,
        .bmAttributes = BUS_POWERED,
        .MaxPower = MAX_POWER_2_MA,
        .interface = interfaces,
    };

    if (config_index != 0)
        return LIBUSB_ERROR_NOT_FOUND;
    *config = g_memdup2(&descriptor, sizeof descriptor);
    return LIBUSB_SUCCESS;
}

void libusb_free_config_descriptor(struct libusb_config_descriptor *config)
{
    g_free(config);
}

static void put_word(uint8_t *bytes, uint16_t word)
{
    bytes[0] = (uint8_t)word;
    bytes[1] = (uint8_t)(word >> 8);
}

static const char *get_string(const LcmStandinBoard *board, uint8_t index)
{
    switch (index) {
    case STRING_MANUFACTURER:
        return "FTDI";
    case STRING_PRODUCT:
        return board->serial ? get_chip(board)->product : NULL;
    case STRING_SERIAL:
        return board->serial;
    default:
        return NULL;
    }
}

size_t lcm_standin_describe_string(const LcmStandinBoard *board, uint8_t index,
                                   uint8_t descriptor[LCM_STANDIN_MAX_STRING_SIZE])
{
    const char *text = get_string(board, index);
    size_t size = 2;

    if (index == STRING_LANGUAGES) {
        put_word(descriptor + size, LCM_STANDIN_LANGUAGE);
        size += 2;
    } else if (!text) {
        return 0;
    }
    for (; text && *text; text++, size += 2)
        put_word(descriptor + size, (uint8_t)*text);
    descriptor[0] = (uint8_t)size;
    descriptor[1] = LIBUSB_DT_STRING;
    return size;
}

static void put_eeprom_strings(const LcmStandinBoard *board, uint8_t *image)
{
    uint8_t *entry = image + EEPROM_STRING_TABLE;
    size_t offset = EEPROM_STRINGS;

    for (unsigned index = STRING_MANUFACTURER; index <= STRING_SERIAL; index++) {
        const size_t size = lcm_standin_describe_string(board, (uint8_t)index, image + offset);
        *entry++ = (uint8_t)offset;
        *entry++ = (uint8_t)size;
        offset += size;
    }
}

static uint16_t sum_eeprom(const uint8_t *image)
{
    uint16_t sum = EEPROM_CHECKSUM_SEED;

    for (size_t i = 0; i < EEPROM_CHECKSUM; i += 2) {
        sum ^= (uint16_t)(image[i] | image[i + 1] << 8);
        sum = (uint16_t)(sum << 1 | sum >> 15);
    }
    return sum;
}

void lcm_standin_describe_eeprom(const LcmStandinBoard *board,
                                 uint8_t image[LCM_STANDIN_EEPROM_SIZE])
{
    memset(image, board->serial ? 0 : EEPROM_ERASED, LCM_STANDIN_EEPROM_SIZE);
    if (!board->serial)
        return;

    put_word(image + EEPROM_VENDOR, VENDOR_FTDI);
    put_word(image + EEPROM_PRODUCT, get_chip(board)->product_id);
    put_word(image + EEPROM_RELEASE, get_chip(board)->release);
    image[EEPROM_ATTRIBUTES] = BUS_POWERED;
    image[EEPROM_MAX_POWER] = MAX_POWER_2_MA;
    image[EEPROM_OPTIONS] = EEPROM_OPTION_SERIAL;
    put_eeprom_strings(board, image);
    put_word(image + EEPROM_CHECKSUM, sum_eeprom(image));
}
