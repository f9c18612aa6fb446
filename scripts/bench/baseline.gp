\\ What sqrepl is timed against: the generic factorization algorithm in PARI/GP,
\\ with no degenerate cases and no error bounds. Both entry points take the rows
\\ [1, i, j, k] of a monic split quaternion polynomial, constant term first, and
\\ print the zeros h of its factors t - h from left to right, as 2x2 matrices.

asMatrix(q) = [q[1] + q[4], q[3] + q[2]; q[3] - q[2], q[1] - q[4]];

asPolynomial(rows) = asMatrix(vector(4, m, Polrev([r[m] | r <- rows], 't)));

\\ The norm as real quadratics: the irreducible ones, then the linear ones in pairs.
quadraticsOf(N) =
{
  my(F = factor(N), byDegree = [List(), List()]);
  for(n = 1, matsize(F)[1],
    my(g = F[n, 1]);
    for(m = 1, F[n, 2], listput(~byDegree[poldegree(g)], g / pollead(g))));
  forstep(n = 2, #byDegree[1], 2, listput(~byDegree[2], byDegree[1][n - 1] * byDegree[1][n]));
  Vec(byDegree[2]);
}

\\ The zero of the remainder of C by N. C lists integer matrices, lead first.
commonZero(C, N) =
{
  my([p, q] = Vec(N)[2..3], slope = 0, offset = 0, carry);
  foreach(C, c, carry = slope; slope = offset - p * carry; offset = c - q * carry);
  matsolve(slope, -offset);
}

\\ The primitive multiple of the Q with C = Q*(t - h), in the form of C.
divideOff(C, h) =
{
  my(den = denominator(h), num = h * den, Q = vector(#C - 1), g);
  Q[1] = den * C[1];
  for(n = 2, #Q, Q[n] = den * C[n] + (Q[n - 1] * num) \ den);
  g = Q[1][1, 1];
  foreach(Q, c, for(row = 1, 2, g = gcd(gcd(g, c[row, 1]), c[row, 2])));
  [c \ g | c <- Q];
}

factorExactly(rows) =
{
  my(C = Vecrev(apply(asMatrix, rows)), Ns = quadraticsOf(matdet(asPolynomial(rows))), H = vector(#Ns));
  for(n = 1, #Ns,
    H[n] = commonZero(C, Ns[n]);
    C = divideOff(C, H[n]));
  print(Vecrev(H));
}

\\ The right zero for two roots of the norm has P's kernels there as eigenvectors.
\\ Dividing it off takes the kernel v at any other root z to (z - h)*v.
factorNumerically(rows) =
{
  localprec(75);
  my(P = asPolynomial(rows), Z = polroots(matdet(P)), H = vector(#Z / 2), K);
  K = [[-subst(P[1, 2], 't, z), subst(P[1, 1], 't, z)]~ | z <- Z];
  for(n = 1, #H,
    my(a = 2*n - 1, b = 2*n, h = real(matconcat([Z[a] * K[a], Z[b] * K[b]]) / matconcat(K[a..b])));
    for(m = b + 1, #Z, K[m] = Z[m] * K[m] - h * K[m]);
    H[n] = concat(Vec(h))~);
  printf("%.30g\n", Vecrev(H));
}
