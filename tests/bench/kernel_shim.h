/* What Linux's lib/bch.c needs from the kernel, in terms of libc. */
#ifndef RMSTUCK_KERNEL_SHIM_H
#define RMSTUCK_KERNEL_SHIM_H

#include <endian.h>
#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef uint8_t u8;
typedef uint32_t u32;

#define kmalloc(size, flags) malloc(size)
#define kzalloc(size, flags) calloc(1, size)
#define kfree free
#define cpu_to_be32 htobe32
#define fls(x) ((x) != 0 ? 32 - __builtin_clz(x) : 0)
#define DIV_ROUND_UP(a, b) (((a) + (b)-1) / (b))
#define ARRAY_SIZE(array) (sizeof(array) / sizeof *(array))
#define WARN_ON(condition) __builtin_expect(condition, 0)
#define printk(...)
#define EXPORT_SYMBOL_GPL(name)
#define MODULE_LICENSE(text)
#define MODULE_AUTHOR(text)
#define MODULE_DESCRIPTION(text)

#endif
