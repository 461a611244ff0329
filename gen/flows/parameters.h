/* The user's values for Verilog parameters, each as NAME=NUMBER. */
#ifndef RMSTUCK_FLOWS_PARAMETERS_H
#define RMSTUCK_FLOWS_PARAMETERS_H

#include "flows/list.h"

#include <jansson.h>

typedef struct parameters {
    text_list given;
    text_list declared; /* the names in all files that parameters_for() has read */
} parameters;

/* From the texts of --param. parameters_free() is due in any case. */
bool parameters_parse(parameters *all, const char *const *texts);
void parameters_free(parameters *all);

/* Adds the names of the parameters that this Verilog file declares. */
bool parameters_declared(const char *path, text_list *names);

/* Adds to `taken` those that this Verilog file declares. */
bool parameters_for(parameters *all, const char *path, text_list *taken);

/* Fails for one that no file has taken. */
bool parameters_all_taken(const parameters *all);

/* The digits of that parameter, or NULL. */
const char *parameter_value(const text_list *settings, const char *name);

/* New texts: the NAME of a setting, and all of it with a number that the tools take whole. */
char *parameter_name(const char *setting);
char *parameter_as_verilog(const char *setting);

/* A new object of names and numbers. */
json_t *parameters_json(const text_list *settings);

#endif
