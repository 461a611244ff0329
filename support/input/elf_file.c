/*
 * The program headers say which bytes of the file are loaded, and where. Linkers often stretch the
 * first segment back over the file's own headers, to an address below the RAM. So, as objcopy does,
 * this takes from each segment only its sections. A file without sections gives whole segments.
 */
#include "input/elf_file.h"

#include "cli/report.h"
#include "output/spool.h"

#include <errno.h>
#include <gelf.h>
#include <inttypes.h>
#include <string.h>

typedef struct elf_file {
    const char *name;
    uint64_t size;
    Elf *elf;
    elf_visitor *visit;
    const void *context;
    size_t segments;
    size_t sections;
    bool has_bytes; /* some part that was visited has */
} elf_file;

static bool refuse_damage(const elf_file *file) {
    return FAIL("%s: this ELF file is damaged: %s", file->name, elf_errmsg(-1));
}

static bool check_extent(const elf_file *file, uint64_t offset, uint64_t size, const char *what) {
    return size == 0 || (offset <= file->size && size <= file->size - offset) ||
           FAIL("%s: the file is cut short: it ends after %" PRIu64 " bytes, before the end of %s",
                file->name, file->size, what);
}

/* libelf would take a cut-off header for another kind of file, so this looks first. */
static bool check_identity(const elf_file *file, FILE *copy) {
    unsigned char identity[EI_NIDENT] = {0};
    rewind(copy);
    if (fread(identity, 1, sizeof identity, copy) < SELFMAG ||
        memcmp(identity, ELFMAG, SELFMAG) != 0) {
        return FAIL("%s: this is not an ELF file; --from bin stores a file as it is", file->name);
    }
    if (identity[EI_DATA] == ELFDATA2MSB) {
        return FAIL("%s: this ELF file is big-endian, and the RAM's words are little-endian; if "
                    "your bus puts the lowest address on data bits 7:0 all the same, convert the "
                    "file with `objcopy -O ihex`",
                    file->name);
    }
    const bool wide = identity[EI_CLASS] == ELFCLASS64;
    return check_extent(file, 0, wide ? sizeof(Elf64_Ehdr) : sizeof(Elf32_Ehdr), "its header");
}

static bool read_header(elf_file *file) {
    GElf_Ehdr header;
    if (gelf_getehdr(file->elf, &header) == NULL) {
        return refuse_damage(file);
    }
    if (header.e_phnum == 0) {
        return FAIL("%s: this ELF file has no segments, so no load addresses; link it first",
                    file->name);
    }
    if (!check_extent(file, header.e_phoff, (uint64_t)header.e_phnum * header.e_phentsize,
                      "its table of segments") ||
        !check_extent(file, header.e_shoff, (uint64_t)header.e_shnum * header.e_shentsize,
                      "its table of sections")) {
        return false;
    }
    return (elf_getphdrnum(file->elf, &file->segments) == 0 &&
            elf_getshdrnum(file->elf, &file->sections) == 0) ||
           refuse_damage(file);
}

/* Visits the bytes from `offset` to `end` of the file, which lie within the segment. */
static bool visit_bytes(elf_file *file, const GElf_Phdr *segment, uint64_t offset, uint64_t end) {
    const Elf_Data *data =
        elf_getdata_rawchunk(file->elf, (int64_t)offset, (size_t)(end - offset), ELF_T_BYTE);
    if (data == NULL) {
        return refuse_damage(file);
    }
    file->has_bytes = true;
    const elf_part part = {segment->p_paddr + (offset - segment->p_offset), data->d_size,
                           data->d_buf};
    return file->visit(file->context, &part);
}

static bool visit_sections(elf_file *file, const GElf_Phdr *segment) {
    const uint64_t end = segment->p_offset + segment->p_filesz;
    for (size_t i = 1; i < file->sections; i++) {
        GElf_Shdr section;
        if (gelf_getshdr(elf_getscn(file->elf, i), &section) == NULL) {
            return refuse_damage(file);
        }
        if ((section.sh_flags & SHF_ALLOC) == 0 || section.sh_type == SHT_NOBITS) {
            continue;
        }
        if (!check_extent(file, section.sh_offset, section.sh_size, "a section")) {
            return false;
        }
        const uint64_t section_end = section.sh_offset + section.sh_size;
        const uint64_t from =
            section.sh_offset > segment->p_offset ? section.sh_offset : segment->p_offset;
        const uint64_t to = section_end < end ? section_end : end;
        if (from < to && !visit_bytes(file, segment, from, to)) {
            return false;
        }
    }
    return true;
}

static bool visit_segment(elf_file *file, const GElf_Phdr *segment) {
    if (!check_extent(file, segment->p_offset, segment->p_filesz, "a segment")) {
        return false;
    }
    if (segment->p_filesz > segment->p_memsz || segment->p_memsz > UINT64_MAX - segment->p_paddr) {
        return FAIL("%s: this ELF file is damaged: the segment at 0x%" PRIx64
                    " has an impossible size",
                    file->name, segment->p_paddr);
    }
    if (segment->p_filesz > 0 &&
        !(file->sections > 1 ? visit_sections(file, segment)
                             : visit_bytes(file, segment, segment->p_offset,
                                           segment->p_offset + segment->p_filesz))) {
        return false;
    }
    /* A segment that is copied elsewhere to run reserves nothing at its load address. */
    const elf_part reserved = {segment->p_paddr + segment->p_filesz,
                               segment->p_memsz - segment->p_filesz, NULL};
    return reserved.size == 0 || segment->p_vaddr != segment->p_paddr ||
           file->visit(file->context, &reserved);
}

static bool visit_segments(elf_file *file) {
    for (size_t i = 0; i < file->segments; i++) {
        GElf_Phdr segment;
        if (gelf_getphdr(file->elf, (int)i, &segment) == NULL) {
            return refuse_damage(file);
        }
        if (segment.p_type == PT_LOAD && !visit_segment(file, &segment)) {
            return false;
        }
    }
    return file->has_bytes || FAIL("%s: no segment of this ELF file has bytes to load", file->name);
}

static bool copy_stream(elf_file *file, FILE *stream, FILE *copy) {
    char chunk[BUFSIZ];
    while (!feof(stream) && !ferror(stream) && !ferror(copy)) {
        file->size += fwrite(chunk, 1, fread(chunk, 1, sizeof chunk, stream), copy);
    }
    return ferror(stream) ? FAIL("%s: cannot read: %s", file->name, strerror(errno))
                          : spool_flush(copy);
}

bool elf_file_read(FILE *stream, const char *name, elf_visitor *visit, const void *context) {
    elf_file file = {.name = name, .visit = visit, .context = context};
    FILE *copy = spool_open(); /* libelf seeks */
    if (copy == NULL) {
        return false;
    }
    bool ok = copy_stream(&file, stream, copy) && check_identity(&file, copy);
    if (ok) {
        (void)elf_version(EV_CURRENT);
        file.elf = elf_begin(fileno(copy), ELF_C_READ, NULL);
        ok = read_header(&file) && visit_segments(&file);
        (void)elf_end(file.elf);
    }
    (void)fclose(copy);
    return ok;
}
