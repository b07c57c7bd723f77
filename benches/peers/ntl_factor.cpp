// Prints the number of irreducible factors that NTL finds.
// The file holds the characteristic, and then the coefficients as [c0 c1 ...].
#include <NTL/GF2XFactoring.h>
#include <NTL/ZZXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <fstream>
#include <iostream>

template <class Polynomial> static long count_modulo(const NTL::ZZX &f) {
  return NTL::CanZass(NTL::conv<Polynomial>(f)).length();
}

// Each size of prime gets the type that is fastest for it.
static long count(const NTL::ZZ &p, const NTL::ZZX &f) {
  if (NTL::IsZero(p)) {
    NTL::ZZ content;
    NTL::vec_pair_ZZX_long factors;
    NTL::factor(content, factors, f);
    return factors.length();
  }
  if (NTL::NumBits(p) > NTL_SP_NBITS) {
    NTL::ZZ_p::init(p);
    return count_modulo<NTL::ZZ_pX>(f);
  }
  NTL::zz_p::init(NTL::conv<long>(p));
  return p == 2 ? count_modulo<NTL::GF2X>(f) : count_modulo<NTL::zz_pX>(f);
}

int main(int argc, char **argv) {
  NTL::ZZ p;
  NTL::ZZX f;
  if (argc != 2 || !(std::ifstream(argv[1]) >> p >> f)) {
    std::cerr << "usage: ntl-factor FILE\n";
    return 2;
  }
  std::cout << count(p, f) << '\n';
}
