/* libusb's calls that list, open and claim devices. */
#include "tests/usb-standin/descriptors.h"
#include "tests/usb-standin/queue.h"
#include "tests/usb-standin/report.h"

#include <errno.h>

enum {
    BUS_NUMBER = 1
};

/* Only its address matters: each context handles the events of its own devices. */
struct libusb_context {
    char unused;
};

int libusb_init(libusb_context **ctx)
{
    LCM_STANDIN_LOCK_SCOPE();

    lcm_standin_bus_get_adapters(); /* refuses a bad setting at once */
    if (ctx)
        *ctx = g_new0(libusb_context, 1);
    return LIBUSB_SUCCESS;
}

void libusb_exit(libusb_context *ctx)
{
    g_free(ctx);
}

static libusb_device *new_device(const libusb_context *context, LcmStandinAdapter *adapter)
{
    const libusb_device device = {
        .n_references = 1,
        .context = context,
        .adapter = adapter,
        .n_replugs = adapter->n_replugs,
    };

    return g_memdup2(&device, sizeof device);
}

libusb_device *libusb_ref_device(libusb_device *dev)
{
    g_atomic_int_inc(&dev->n_references);
    return dev;
}

void libusb_unref_device(libusb_device *dev)
{
    if (dev && g_atomic_int_dec_and_test(&dev->n_references))
        g_free(dev);
}

ssize_t libusb_get_device_list(libusb_context *ctx, libusb_device ***list)
{
    LCM_STANDIN_LOCK_SCOPE();
    const GPtrArray *adapters = lcm_standin_bus_get_adapters();
    ssize_t n_devices = 0;

    lcm_standin_bus_follow_control();
    *list = g_new0(libusb_device *, adapters->len + 1);
    for (unsigned i = 0; i < adapters->len; i++) {
        if (lcm_standin_adapter_is_present(adapters->pdata[i]))
            (*list)[n_devices++] = new_device(ctx, adapters->pdata[i]);
    }
    return n_devices;
}

void libusb_free_device_list(libusb_device **list, int unref_devices)
{
    for (size_t i = 0; unref_devices && list && list[i]; i++)
        libusb_unref_device(list[i]);
    g_free(list);
}

uint8_t libusb_get_bus_number(libusb_device *dev G_GNUC_UNUSED)
{
    return BUS_NUMBER;
}

uint8_t libusb_get_port_number(libusb_device *dev)
{
    return dev->adapter->port;
}

int libusb_get_port_numbers(libusb_device *dev, uint8_t *port_numbers, int port_numbers_len)
{
    if (port_numbers_len < 1)
        return LIBUSB_ERROR_INVALID_PARAM;
    port_numbers[0] = dev->adapter->port;
    return 1;
}

uint8_t libusb_get_device_address(libusb_device *dev)
{
    return (uint8_t)(dev->adapter->port + 1);
}

int libusb_get_device_speed(libusb_device *dev)
{
    return dev->adapter->board->full_speed ? LIBUSB_SPEED_FULL : LIBUSB_SPEED_HIGH;
}

int libusb_open(libusb_device *dev, libusb_device_handle **dev_handle)
{
    LCM_STANDIN_LOCK_SCOPE();

    if (!lcm_standin_device_is_alive(dev))
        return LIBUSB_ERROR_NO_DEVICE;
    if (dev->adapter->board->denied) {
        errno = EACCES;
        return LIBUSB_ERROR_ACCESS;
    }
    *dev_handle = g_new(libusb_device_handle, 1);
    (*dev_handle)->device = libusb_ref_device(dev);
    lcm_standin_report_choose(dev->adapter);
    return LIBUSB_SUCCESS;
}

void libusb_close(libusb_device_handle *dev_handle)
{
    LCM_STANDIN_LOCK_SCOPE();

    if (!dev_handle)
        return;
    if (dev_handle->device->adapter->claimant == dev_handle)
        dev_handle->device->adapter->claimant = NULL;
    lcm_standin_queue_abandon_handle(dev_handle);
    lcm_standin_report_write();
    libusb_unref_device(dev_handle->device);
    g_free(dev_handle);
}

libusb_device *libusb_get_device(libusb_device_handle *dev_handle)
{
    return dev_handle->device;
}

static int unless_unplugged(const libusb_device_handle *handle, int result)
{
    LCM_STANDIN_LOCK_SCOPE();

    return lcm_standin_device_is_alive(handle->device) ? result : LIBUSB_ERROR_NO_DEVICE;
}

int libusb_get_configuration(libusb_device_handle *dev, int *config)
{
    *config = LCM_STANDIN_CONFIGURATION;
    return unless_unplugged(dev, LIBUSB_SUCCESS);
}

int libusb_set_configuration(libusb_device_handle *dev_handle, int configuration)
{
    LCM_STANDIN_LOCK_SCOPE();
    const LcmStandinAdapter *adapter = dev_handle->device->adapter;

    if (!lcm_standin_device_is_alive(dev_handle->device))
        return LIBUSB_ERROR_NO_DEVICE;
    if (adapter->board->busy || adapter->claimant)
        return LIBUSB_ERROR_BUSY;
    return configuration == LCM_STANDIN_CONFIGURATION ? LIBUSB_SUCCESS : LIBUSB_ERROR_NOT_FOUND;
}

static bool has_kernel_driver(const libusb_device_handle *dev_handle)
{
    return dev_handle->device->adapter->board->bound && !dev_handle->device->adapter->detached;
}

int libusb_claim_interface(libusb_device_handle *dev_handle, int interface_number)
{
    LCM_STANDIN_LOCK_SCOPE();
    LcmStandinAdapter *adapter = dev_handle->device->adapter;

    if (!lcm_standin_device_is_alive(dev_handle->device))
        return LIBUSB_ERROR_NO_DEVICE;
    if (interface_number != 0)
        return LIBUSB_ERROR_NOT_FOUND;
    if (adapter->board->busy || has_kernel_driver(dev_handle) ||
        (adapter->claimant && adapter->claimant != dev_handle)) {
        errno = EBUSY;
        return LIBUSB_ERROR_BUSY;
    }
    adapter->claimant = dev_handle;
    return LIBUSB_SUCCESS;
}

int libusb_release_interface(libusb_device_handle *dev_handle, int interface_number)
{
    LCM_STANDIN_LOCK_SCOPE();
    LcmStandinAdapter *adapter = dev_handle->device->adapter;

    if (!lcm_standin_device_is_alive(dev_handle->device))
        return LIBUSB_ERROR_NO_DEVICE;
    if (interface_number != 0 || adapter->claimant != dev_handle)
        return LIBUSB_ERROR_NOT_FOUND;
    adapter->claimant = NULL;
    return LIBUSB_SUCCESS;
}

int libusb_kernel_driver_active(libusb_device_handle *dev_handle,
                                int interface_number G_GNUC_UNUSED)
{
    return unless_unplugged(dev_handle, has_kernel_driver(dev_handle));
}

int libusb_detach_kernel_driver(libusb_device_handle *dev_handle,
                                int interface_number G_GNUC_UNUSED)
{
    const int result = unless_unplugged(
        dev_handle, has_kernel_driver(dev_handle) ? LIBUSB_SUCCESS : LIBUSB_ERROR_NOT_FOUND);

    dev_handle->device->adapter->detached = true;
    errno = ENODATA; /* libftdi1 looks at it */
    return result;
}

int libusb_attach_kernel_driver(libusb_device_handle *dev_handle,
                                int interface_number G_GNUC_UNUSED)
{
    return unless_unplugged(dev_handle, LIBUSB_ERROR_NOT_FOUND);
}

int libusb_set_auto_detach_kernel_driver(libusb_device_handle *dev_handle G_GNUC_UNUSED,
                                         int enable G_GNUC_UNUSED)
{
    return LIBUSB_SUCCESS;
}
