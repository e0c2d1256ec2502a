package edgewise.run;

/** The direct search that polls, and so judges convergence. */
public enum Method {
  /**
   * Generating set search: Algorithm 8.1 of Lewis, Shepherd and Torczon (2007). It polls the
   * generators of one tangent cone and the outward normals, and asks for sufficient decrease.
   */
  GSS,
  /**
   * Generalized pattern search: Figure 3.4 of Lewis and Torczon (2000). It polls the generators of
   * all nested tangent cones, and accepts any decrease.
   */
  GPS
}
