module consumer {
  requires edgewise.solver;
  requires edgewise.rational;
}
