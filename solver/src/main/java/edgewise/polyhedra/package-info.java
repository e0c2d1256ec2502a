/**
 * Convex polyhedra: conversion between inequalities and generators, and validation of generators.
 */
@NullMarked
package edgewise.polyhedra;

import org.jspecify.annotations.NullMarked;
