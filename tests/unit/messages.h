/* Catches what the command's code reports on standard error, for the rest of a test. */
#ifndef RMSTUCK_TESTS_MESSAGES_H
#define RMSTUCK_TESTS_MESSAGES_H

void messages_catch(void);

/* Fails the test unless what was reported so far holds `part`. */
void messages_expect(const char *part);

#endif
