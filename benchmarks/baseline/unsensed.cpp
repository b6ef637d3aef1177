// The formulas of docs/unsensed.md, modulo 62-bit primes, recombined with GMP. Kept as written, to time against.
//   g++ -O3 -march=native -o unsensed unsensed.cpp -lgmpxx -lgmp
//   unsensed hypermaps|maps N [unsensed|sensed|reflexible]
// One table T serves the 8 sign changes of (x,y,u), since it depends on the squares only.
#include <gmpxx.h>
#include <algorithm>
#include <array>
#include <cassert>
#include <cstdio>
#include <cstring>
#include <map>
#include <numeric>
#include <string>
#include <vector>
using namespace std;
typedef unsigned long u64; typedef unsigned __int128 u128;
static u64 P, PI, R2;
struct Z {                                              // Montgomery residue
  u64 v = 0;
  static u64 red(u128 t) { u64 q = (u64)t * PI; long r = (long)(t >> 64) - (long)(((u128)q * P) >> 64); return r + (P & (r >> 63)); }
  Z() {}
  Z(long k) { v = red((u128)(k < 0 ? P + k : k) * R2); }
  friend Z operator+(Z a, Z b) { long r = a.v + b.v - P; a.v = r + (P & (r >> 63)); return a; }
  friend Z operator-(Z a, Z b) { long r = a.v - b.v; a.v = r + (P & (r >> 63)); return a; }
  friend Z operator*(Z a, Z b) { a.v = red((u128)a.v * b.v); return a; }
  Z operator-() const { return Z() - *this; }
  void operator+=(Z b) { *this = *this + b; }
};
Z pw(Z a, u64 e) { Z r = 1; for (; e; e /= 2, a = a * a) if (e & 1) r = r * a; return r; }
Z recip(Z a) { assert(a.v); return pw(a, P - 2); }
const int S = 1200; Z Ibuf[2*S+1], IVbuf[2*S+1]; Z *I = Ibuf + S, *IV = IVbuf + S;   // k and 1/k
void setPrime(u64 p) {
  P = p; PI = p; for (int i = 0; i < 6; i++) PI *= 2 - p * PI;
  u128 r = ((u128)1 << 64) % p; R2 = r * r % p;
  for (int k = -S; k <= S; k++) { I[k] = k; if (k) IV[k] = recip(k); }
}
typedef vector<Z> V; typedef array<Z,3> Pt; typedef array<V,8> V8;
int mu(int n) { int r = 1; for (int p = 2; p <= n; p++) if (n % p == 0) { n /= p; if (n % p == 0) return 0; r = -r; } return r; }
int node(int i) { return (i / 2 + 1) * (i % 2 ? -1 : 1); }
V connected(const V& F) { V C(F.size());
  for (size_t k = 1; k < F.size(); k++) { Z s; for (size_t j = 1; j < k; j++) s += C[j] * F[k-j]; C[k] = I[k] * F[k] - s; }
  return C; }
V powers(Z x, int n) { V r(n + 1); r[0] = 1; for (int i = 1; i <= n; i++) r[i] = r[i-1] * x; return r; }
Z cell(Z x, int m, int sg) { V p = powers(x * x, m); Z s; for (int j = 0; j < m; j++) s += (j % 2 && sg < 0) ? -p[gcd(j, m)] : p[gcd(j, m)]; return s * IV[m]; }
Z cellS(Z x, int m, int j) { static map<pair<int,int>, vector<pair<int,long>>> memo; auto& c = memo[{m, j}];
  if (c.empty()) for (int d = 1; d <= m; d++) if (m % d == 0) { long r = 0; for (int e = 1; e <= d; e++) if (d % e == 0 && j % e == 0) r += e * mu(d / e); c.push_back({m / d, r}); }
  Z s; for (auto [e, r] : c) s += Z(r) * pw(x, e); return s * IV[m]; }
bool MAPS; u64 entries, tables;

V rooted(int D, Pt w) { auto [X, Y, U] = w; V h(max(D, 1) + 1);
  Z s1 = X + Y + U, s2 = I[2] * (X*Y + X*U + Y*U) - X*X - Y*Y - U*U; h[1] = X * Y * U;
  for (int d = 2; d <= D; d++) { Z s = I[2*d-1] * s1 * h[d-1] + I[d-2] * (s2 + Z((d-1)*(d-1))) * h[d-2];
    for (int j = 1; j < d - 2; j++) s += I[4+6*j] * I[d-2-j] * h[j] * h[d-2-j];
    h[d] = s * IV[d+1]; }
  return h; }
V mapRooted(int E, Pt w) { Z X = w[0], U = w[1]; V h(E + 1); h[0] = X * U;
  for (int e = 1; e <= E; e++) { Z s = I[4*e-2] * (X + U) * h[e-1]; if (e > 1) s += Z((e-1)*(2*e-1)*(2*e-3)) * h[e-2];
    for (int i = 0; i < e - 1; i++) s += I[6*i+3] * I[2*(e-2-i)+1] * h[i] * h[e-2-i];
    h[e] = s * IV[e+1]; }
  return h; }

// Rooted quotients; bit i of the outer index negates the i-th border weight.
V8 quotients(int K, Pt in, Pt bd, Z w, bool closed) {
  auto [X, Y, U] = in; const int W = K / 2 + 3, dA = W * W, dB = W; tables++;
  V buf[3]; for (auto& b : buf) b.resize(W * W * W);
  const int o = 2 * (dA + dB + 1); buf[0][o] = 1;        // indexed by the numbers of 2-cycles
  V8 F; for (auto& f : F) { f.resize(K + 1); f[0] = 1; }
  V Xs(2*K+1), Ys(2*K+1), Us(2*K+1), wa, wb, wc; Z lead;
  for (int i = 0; i <= 2*K; i++) Xs[i] = X + I[i], Ys[i] = Y + I[i], Us[i] = U + I[i];
  if (!closed) { auto [p, q, r] = bd; lead = p*q*r * recip(w);
    wa = powers(w * recip(p*r), K/2); wb = powers(w * recip(p*q), K/2); wc = powers(w * recip(q*r), K/2); }
  for (int k = 1; k <= K; k++) {
    Z *T = buf[k%3].data() + o; const Z *T1 = buf[(k+2)%3].data() + o, *T2 = buf[(k+1)%3].data() + o; int h = k / 2;
    Z cls[2][2][2]; entries += (h+1) * (h+1) * (h+1);
    for (int A = 0; A <= h; A++) for (int B = 0; B <= h; B++) { Z row[2]; for (int C = 0; C <= h; C++) {
      int a = k - 2*A, b = k - 2*B, c = k - 2*C, at = A*dA + B*dB + C; Z s;
      auto t1 = [&](int i, int j, int l) { return T1[at - (i+1)/2*dA - (j+1)/2*dB - (l+1)/2]; };
      auto t2 = [&](int i, int j, int l) { return T2[at - (i+2)/2*dA - (j+2)/2*dB - (l+2)/2]; };
      if (a != c) s = (I[c+1] * (Ys[b+c]*t1(-1,1,1) + t1(-1,-1,1)) - I[a+1] * (Xs[a+b]*t1(1,1,-1) + t1(1,-1,-1))) * IV[a-c] - t1(-1,1,-1);
      else if (a != b) s = (I[b+1] * (Ys[b+c]*t1(-1,1,1) + t1(-1,1,-1)) - I[a+1] * (Us[a+c]*t1(1,-1,1) + t1(1,-1,-1))) * IV[a-b] - t1(-1,-1,1);
      else if (a) s = (I[2] * (t1(-1,-1,-1) + t1(1,-1,-1)) + I[a+1] * (t1(-1,-1,1) - Xs[2*a]*t1(1,1,-1))
          + I[a+2] * (Xs[2*a]*Us[2*a]*t2(2,0,0) + Xs[2*a]*t2(2,0,-2) + Us[2*a]*t2(2,-2,0) + t2(2,-2,-2))
          + (I[a] * (X + X + Y + U + U + I[7*a-2]) - I[k-2]) * t2(0,0,0)
          + (Y + I[3*a-2])*t2(-2,0,0) + (U + I[3*a])*t2(0,-2,0) + (X + I[3*a])*t2(0,0,-2)
          + t2(0,-2,-2) + t2(-2,0,-2) + t2(-2,-2,0)) * IV[2*a];
      else s = X * U * T[at - dA] * IV[h];
      T[at] = s; if (!closed) row[C & 1] += s * wc[C]; }
      if (!closed) for (int C : {0, 1}) cls[A&1][B&1][C] += row[C] * wa[A] * wb[B]; }
    if (closed) { if (k % 2 == 0) for (auto& f : F) f[k] = T[h*(dA+dB+1)] * pw(w, h); continue; }
    Z lk = pw(lead, k);
    for (int sg = 0; sg < 8; sg++) { Z s;
      for (int A : {0,1}) for (int B : {0,1}) for (int C : {0,1}) {
        int neg = (sg & 1) * (k+A+B) + (sg >> 1 & 1) * (k+B+C) + (sg >> 2) * (k+A+C);
        s += neg & 1 ? -cls[A][B][C] : cls[A][B][C]; }
      F[sg][k] = s * lk; } }
  V h = rooted(K / 2, in), wp = powers(w, K / 2);
  for (auto& f : F) { f = connected(f); for (int d = 1; 2*d <= K; d++) f[2*d] = f[2*d] - wp[d] * h[d]; }
  return F;
}
V8 mapQuotients(int L, Pt in, Pt bd, Z w, bool closed) {  // indexed by l = flags / 2
  Z X = in[0], U = in[1]; const int W = L + 5, dA = W * W, dB = W, o = 2 * (dA + dB + 1); tables++;
  V buf[3]; for (auto& b : buf) b.resize(W * W * W);
  buf[0][o] = 1; V8 F; for (auto& f : F) { f.resize(L + 1); f[0] = 1; }
  V pp = powers(closed ? Z() : bd[0], 2*L), rp = powers(closed ? Z() : bd[1], 2*L), wp = powers(w, L), wi = powers(recip(w), L);
  for (int l = 1; l <= L; l++) {
    fill(buf[l%3].begin(), buf[l%3].end(), Z());
    Z *M = buf[l%3].data() + o; const Z *M1 = buf[(l+2)%3].data() + o, *M2 = buf[(l+1)%3].data() + o; Z cls[2][2];
    for (int A = 0; A <= l; A++) for (int B = 0; B <= l; B++) for (int C = (l-B) % 2; B + C <= l; C += 2) {
      int a = 2*A, b = 2*B, c = 2*C, at = A*dA + B*dB + C; Z s; entries++;
      auto g = [&](const Z* T, int i, int j, int k) { return T[at + i/2*dA + j/2*dB + k/2]; };
      if (a) s = g(M1,0,-2,0) + g(M1,0,0,-2) + (U + I[a+c]) * g(M1,0,0,2) + (g(M1,-2,-2,0) + g(M1,-2,0,-2)
          + (U + I[2*a+c-2]) * g(M1,-2,0,2) + g(M1,-4,0,2) - I[b+2] * g(M,-2,2,2)) * IV[a];
      else if (b + c) { s = I[2] * g(M2,2,-2,-2) + g(M2,0,-2,-2) - (X*U + I[2*l-4]) * g(M2,0,0,0);
        s = c ? (s + (X + I[c-2]) * g(M1,0,0,-2) + (U + I[c]) * I[c+2] * g(M1,0,0,2)) * IV[c]
              : (s + (U + I[b-2]) * g(M1,0,-2,0) + (X + I[b]) * I[b+2] * g(M1,0,2,0)) * IV[b]; }
      M[at] = s; int e = (l-B-C)/2 - A;
      if (s.v) cls[(A+B)&1][(A+C)&1] += s * pp[A+B] * rp[A+C] * (e < 0 ? wi[-e] : wp[e]); }
    if (l % 2 == 0) { M[0] = X * U * M[dA] * IV[l]; cls[0][0] += M[0] * wp[l/2]; }
    for (int sg = 0; sg < 4; sg++) for (int i : {0,1}) for (int j : {0,1}) F[sg][l] += (i*(sg&1) + j*(sg>>1)) & 1 ? -cls[i][j] : cls[i][j]; }
  V h = mapRooted(L / 2, in);
  for (auto& f : F) { f = connected(f); for (int l = 1; l <= L; l++) f[l] = f[l] + f[l] - (l % 2 ? Z() : wp[l/2] * h[l/2]); }
  return F;
}
V halfEdges(const V& Q, int sg) { V R(Q.size()), row{1};
  for (size_t l = 0; l < Q.size(); l++) { for (size_t i = 0; i <= l; i += 2) R[l] += sg < 0 && l % 2 ? -(row[i] * Q[i]) : row[i] * Q[i];
    row.push_back(Z()); for (int i = l + 1; i; i--) row[i] += row[i-1]; }
  return R; }
template <class G> Pt each(Pt p, G g) { for (auto& x : p) x = g(x); return p; }
V8 covers(int K, int m, Pt pt) {
  Pt in = each(pt, [&](Z x) { return cell(x, m, 1); }), bd = each(pt, [&](Z x) { return pw(x, m); });
  auto Qf = MAPS ? mapQuotients : quotients; int L = MAPS ? K / 2 : K; V8 Q = Qf(L, in, bd, m, m % 2 == 0);
  if (m % 2 == 0) { V a = Q[0], b = Qf(L, each(pt, [&](Z x) { return -cell(x, m, -1); }), bd, -m, true)[0];
    if (MAPS) a = halfEdges(a, 1), b = halfEdges(b, m % 4 ? -1 : 1);
    for (auto& q : Q) for (int k = 0; k <= L; k++) q[k] = a[k] + b[k]; }
  for (auto& q : Q) { V r(K + 1); for (int k = 1; k <= L; k++) r[MAPS ? 2*k : k] = I[m] * q[k]; q = r; }
  return Q; }
V coversSensed(int D, int m, Pt pt) { V tot(D + 1), mp = powers(m, D + 1);
  for (int j = 1; j <= m; j++) if (m % j == 0) { int mult = 0; for (int i = 1; i <= m; i++) mult += gcd(i, m) == j;
    Pt in = each(pt, [&](Z x) { return cellS(x, m, j); }); V Q(D + 1);
    if (MAPS) { V h = mapRooted(D / 2, in); for (int e = 0; 2*e <= D; e++) Q[2*e] = mp[e+1] * h[e]; if (m % 2 == 0) Q = halfEdges(Q, j % 2 ? -1 : 1); }
    else { V h = rooted(D, in); for (int d = 1; d <= D; d++) Q[d] = mp[d+1] * h[d]; }
    for (int d = 0; d <= D; d++) tot[d] += I[mult] * Q[d]; }
  return tot; }
V8 burnside(int N, Pt pt, bool refl) { V8 out; for (auto& v : out) v.resize(N + 1); int signs = MAPS ? 4 : 8;
  for (int m = 1; m <= N; m++) for (int s = 1; m * s <= N; s += refl ? 2 : 1) if (mu(s)) { int K = N / (m * s); V8 H;
    if (refl) H = covers(K, m, each(pt, [&](Z x) { return pw(x, s); }));
    else for (int sg = 0; sg < signs; sg++) { Pt q; for (int i = 0; i < 3; i++) q[i] = pw(sg >> i & 1 ? -pt[i] : pt[i], s); H[sg] = coversSensed(K, m, q); }
    for (int sg = 0; sg < signs; sg++) for (int k = 1; k <= K; k++) out[sg][m*s*k] += I[mu(s)] * H[sg][k] * IV[m*s*k]; }
  return out; }

typedef array<int,4> Key;                               // size and sorted exponents - 1
map<Key, mpz_class> run(int N, bool refl) {
  int per = MAPS ? 2 : 1, top = MAPS ? N : N - 1; vector<u64> primes;
  mpz_class p = mpz_class(1) << 61, bound, mod = 1; mpz_fac_ui(bound.get_mpz_t(), N + 1); if (MAPS) bound <<= 2*N + 2;
  auto lift = [&](mpz_class& r, Z z, Z mi) { r += mod * Z::red(((z - Z(mpz_fdiv_ui(r.get_mpz_t(), P))) * mi).v); };
  mpz_class total = 0;                                  // the value at (1,1,1) bounds every cell
  while (mod <= bound) { mpz_nextprime(p.get_mpz_t(), p.get_mpz_t()); primes.push_back(p.get_ui()); setPrime(p.get_ui());
    Z t; V all = burnside(per * N, {1, 1, 1}, refl)[0]; for (Z z : all) t += z;
    lift(total, t, recip(mpz_fdiv_ui(mod.get_mpz_t(), P))); mod *= p; }
  map<Key, mpz_class> res; mod = 1; int used = 0;
  for (u64 pr : primes) { if (mod > total) break;
    setPrime(pr); used++; entries = tables = 0; int big = 0; map<array<int,3>, V> val; Z mi = recip(mpz_fdiv_ui(mod.get_mpz_t(), P));
    for (int i = 0; i <= top; i += 2) for (int j = 0; j <= i && i + j <= top; j += 2) for (int k = 0; k <= (MAPS ? 0 : j) && i + j + k <= top; k += 2) {
      V8 r = burnside(per * N, {node(i), node(j), node(k)}, refl); big++;
      for (int sg = 0; sg < (MAPS ? 4 : 8); sg++) { array<int,3> id{i + (sg & 1), j + (sg >> 1 & 1), k + (sg >> 2)};
        for (Z& z : r[sg]) z = z * IV[node(id[0])] * IV[node(id[1])] * IV[node(id[2])];
        sort(id.rbegin(), id.rend()); val[id] = r[sg]; } }
    for (int n = 1; n <= N; n++) { int deg = MAPS ? n : n - 1, W = deg + 1, st[3] = {1, W, W * W}; V G(W * W * (MAPS ? 1 : W)), v(W);
      for (auto& [id0, r] : val) if (id0[0] + id0[1] + id0[2] <= deg) { auto id = id0;
        do if (!MAPS || !id[2]) G[id[0] + id[1]*W + id[2]*W*W] = r[per * n]; while (prev_permutation(id.begin(), id.end())); }
      for (int ph : {0, 1}) for (int ax = 0; ax < (MAPS ? 2 : 3); ax++) for (int i = 0; i <= deg; i++) for (int j = 0; j <= (MAPS ? 0 : deg - i); j++) {
        int len = W - i - j; Z* g = &G[MAPS ? i * st[1-ax] : i * st[(ax+1)%3] + j * st[(ax+2)%3]];
        for (int t = 0; t < len; t++) v[t] = g[t * st[ax]];
        if (!ph) for (int d = 1; d < len; d++) for (int t = len - 1; t >= d; t--) v[t] = (v[t] - v[t-1]) * IV[node(t) - node(t-d)];
        else for (int d = len - 2; d >= 0; d--) for (int t = d; t < len - 1; t++) v[t] = v[t] - I[node(d)] * v[t+1];
        for (int t = 0; t < len; t++) g[t * st[ax]] = v[t]; }
      for (int i = 0; i <= deg; i++) for (int j = 0; j <= i && i + j <= deg; j++) for (int k = 0; k <= (MAPS ? 0 : j) && i + j + k <= deg; k++) {
        Z z = G[i + j*W + k*W*W]; if ((deg - i - j - k) % 2) assert(!z.v); else lift(res[{n, i, j, k}], z, mi); } }
    mod *= pr;
    if (mod > total) fprintf(stderr, "%s: %d primes; per prime %d points up to sign and order, %lu table entries\n", refl ? "reflexible" : "sensed", used, big, entries); }
  return res;
}
int main(int argc, char** argv) {
  if (argc < 3) return puts("unsensed hypermaps|maps N [unsensed|sensed|reflexible]"), 2;
  MAPS = !strcmp(argv[1], "maps"); int N = atoi(argv[2]); string kind = argc > 3 ? argv[3] : "unsensed"; assert(N >= 1 && N <= 150);
  auto res = run(N, kind != "sensed");
  if (kind == "unsensed") for (auto& [k, s] : run(N, false)) { auto& r = res[k]; assert(r <= s); r += s; assert(r % 2 == 0); r /= 2; }
  vector<pair<array<int,5>, const mpz_class*>> rows;
  for (auto& [k, c] : res) if (c != 0) { array<int,3> id{k[1], k[2], k[3]}; int g = (k[0] - !MAPS - k[1] - k[2] - k[3]) / 2;
    do if (!MAPS || !id[2]) rows.push_back({{g, k[0], id[0] + 1, id[1] + 1, id[2] + 1}, &c}); while (prev_permutation(id.begin(), id.end())); }
  sort(rows.begin(), rows.end());
  puts(MAPS ? "genus,edges,vertices,faces,count" : "genus,darts,vertices,hyperedges,faces,count");
  for (auto& [k, c] : rows) { for (int i = 0; i < (MAPS ? 4 : 5); i++) printf("%d,", k[i]); gmp_printf("%Zd\n", c->get_mpz_t()); }
}
