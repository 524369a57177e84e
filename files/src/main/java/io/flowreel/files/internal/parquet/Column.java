package io.flowreel.files.internal.parquet;

/**
 * A column with at most one value in a row.
 *
 * @param heading its name, after those of any records that it is in
 * @param index among all the file's columns, including those that are not read
 * @param width of a value in bytes, unless they vary or are single bits
 * @param presentLevel the definition level of a row that has a value: how many steps of its path may be null
 */
record Column(String heading, int index, Storage storage, int width, int presentLevel, ValueText text) {}
