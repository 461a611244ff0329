/* The formats that are text: Intel HEX, $readmemh files and $writememh dumps. */
#ifndef RMSTUCK_IMAGE_LOAD_TEXT_H
#define RMSTUCK_IMAGE_LOAD_TEXT_H

#include "image/loader.h"

/* Reads load->text. Without a format, its first line tells Intel HEX from a $readmemh file. */
bool load_text(const loader *load, image_format format);

#endif
