/* The files of rtl/ and gen/templates/, compiled into the command by mk/embed.sh. */
#ifndef RMSTUCK_EMBEDDED_H
#define RMSTUCK_EMBEDDED_H

typedef struct embedded_file {
    const char *path; /* from the project's root, such as "rtl/codec/encoder.v" */
    const char *text;
} embedded_file;

/* Sorted by path. A NULL path ends the list. */
extern const embedded_file embedded_files[];

#endif
