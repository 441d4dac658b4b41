// The compiled peer for plain scenes: libyaml's events, the textbook loop, a palette, libdeflate
// and every core. It reads only what the benchmark writes: a canvas, then layers that each have a
// colour and rows of four numbers on that canvas. Arguments: a folder of scenes, and OUT.
#include <glob.h>
#include <libdeflate.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <yaml.h>

enum { LEVEL = 1, MAX_COLORS = 256, MAX_PATH = 4096 };

// Each row starts with PNG's filter byte, which stays 0, so the pixels are compressed as they lie.
typedef struct {
  int width, height, colors;
  uint8_t palette[3 * MAX_COLORS];
  uint8_t *rows;
} Image;

static void require(int condition, const char *complaint, const char *path) {
  if (!condition) {
    fprintf(stderr, "%s: %s\n", path, complaint);
    exit(1);
  }
}

static size_t size_of(const Image *image) { return (size_t)(image->width + 1) * image->height; }

static void add_color(Image *image, long rgb) {
  for (int i = 0; i < 3; i++) image->palette[3 * image->colors + i] = rgb >> (16 - 8 * i);
  image->colors++;
}

// Draws in the latest colour. A tie steps diagonally, as jaggy's does by default.
static void draw_line(Image *image, int x0, int y0, int x1, int y1) {
  int stride = image->width + 1, dx = abs(x1 - x0), dy = abs(y1 - y0);
  int across = x1 < x0 ? -1 : 1, down = y1 < y0 ? -stride : stride;
  int n = dx >= dy ? dx : dy, m = dx >= dy ? dy : dx, axial = dx >= dy ? across : down;
  uint8_t *pixel = image->rows + (size_t)y0 * stride + 1 + x0, color = image->colors - 1;
  *pixel = color;
  for (int k = 0, p = 2 * m - n; k < n; k++) {
    pixel += p >= 0 ? across + down : axial;
    p += p >= 0 ? 2 * (m - n) : 2 * m;
    *pixel = color;
  }
}

static void draw_scene(const char *path, Image *image) {
  FILE *file = fopen(path, "rb");
  require(file != NULL, "cannot be read", path);
  yaml_parser_t parser;
  yaml_parser_initialize(&parser);
  yaml_parser_set_input_file(&parser, file);
  char key = 0;  // The first letter of the latest key.
  int ends[4], count = 0;
  for (int done = 0; !done;) {
    yaml_event_t event;
    require(yaml_parser_parse(&parser, &event), "is not YAML", path);
    done = event.type == YAML_STREAM_END_EVENT;
    if (event.type == YAML_SCALAR_EVENT) {
      const char *text = (const char *)event.data.scalar.value;
      if (*text >= 'a') {
        key = *text;
      } else if (*text == '#') {
        require(image->colors < MAX_COLORS, "has too many colours", path);
        add_color(image, strtol(text + 1, NULL, 16));
      } else if (key == 'w') {
        image->width = atoi(text);
      } else if (key == 'h') {
        image->height = atoi(text);
        image->rows = calloc(size_of(image), 1);
      } else {
        ends[count] = atoi(text);
        int limit = count % 2 ? image->height : image->width;
        require(ends[count] >= 0 && ends[count] < limit, "has a line off the canvas", path);
        count = (count + 1) % 4;
        if (count == 0) draw_line(image, ends[0], ends[1], ends[2], ends[3]);
      }
    }
    yaml_event_delete(&event);
  }
  yaml_parser_delete(&parser);
  fclose(file);
}

static void put_big_endian(uint8_t *to, uint32_t value) {
  for (int i = 0; i < 4; i++) to[i] = value >> (24 - 8 * i);
}

static void write_chunk(FILE *file, const char *type, const void *data, size_t size) {
  uint8_t length[4], crc[4];
  put_big_endian(length, size);
  put_big_endian(crc, libdeflate_crc32(libdeflate_crc32(0, type, 4), data, size));
  fwrite(length, 1, 4, file);
  fwrite(type, 1, 4, file);
  fwrite(data, 1, size, file);
  fwrite(crc, 1, 4, file);
}

static void write_png(const char *path, const Image *image, struct libdeflate_compressor *compressor) {
  size_t room = libdeflate_zlib_compress_bound(compressor, size_of(image));
  uint8_t *deflated = malloc(room);
  size_t size = libdeflate_zlib_compress(compressor, image->rows, size_of(image), deflated, room);
  uint8_t header[13] = {[8] = 8, [9] = 3};  // Eight bits a pixel, with a palette.
  put_big_endian(header, image->width);
  put_big_endian(header + 4, image->height);
  FILE *file = fopen(path, "wb");
  require(file != NULL, "cannot be written", path);
  fwrite("\x89PNG\r\n\x1a\n", 1, 8, file);
  write_chunk(file, "IHDR", header, sizeof header);
  write_chunk(file, "PLTE", image->palette, 3 * image->colors);
  write_chunk(file, "IDAT", deflated, size);
  write_chunk(file, "IEND", "", 0);
  require(fclose(file) == 0, "cannot be written", path);
  free(deflated);
}

int main(int argc, char **argv) {
  require(argc == 3, "give a folder of scenes, and OUT", argv[0]);
  char pattern[MAX_PATH];
  snprintf(pattern, sizeof pattern, "%s/*.yaml", argv[1]);
  glob_t scenes;
  require(glob(pattern, GLOB_NOSORT, NULL, &scenes) == 0, "has no scenes", argv[1]);
  mkdir(argv[2], 0777);
#pragma omp parallel
  {
    struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(LEVEL);
#pragma omp for schedule(dynamic)
    for (size_t i = 0; i < scenes.gl_pathc; i++) {
      Image image = {0};
      add_color(&image, 0xffffff);
      draw_scene(scenes.gl_pathv[i], &image);
      const char *name = strrchr(scenes.gl_pathv[i], '/') + 1;
      char out[MAX_PATH];
      snprintf(out, sizeof out, "%s/%.*s.png", argv[2], (int)(strlen(name) - strlen(".yaml")), name);
      write_png(out, &image, compressor);
      free(image.rows);
    }
    libdeflate_free_compressor(compressor);
  }
}
