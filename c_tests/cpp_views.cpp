// Eigen's matrices and views, which have data() and size() but need not be contiguous.
#include <Eigen/Dense>
#include <unsupported/Eigen/CXX11/Tensor>

#include "cpp_check.hpp"

using isprime_fast::is_prime;
using list = std::vector<std::uint64_t>;
template <class T, int order = Eigen::ColMajor>
using matrix = Eigen::Matrix<T, Eigen::Dynamic, Eigen::Dynamic, order>;

static bool by_division(int n) {
    for (int d = 2; d * d <= n; d++)
        if (n % d == 0) return false;
    return n > 1;
}

/// As values, and beside an `out` of each storage order that is a block of a larger matrix.
template <int order, class View>
static void check_view_into(const View& view) {
    matrix<char, order> frame = matrix<char, order>::Constant(view.rows() + 2, view.cols() + 2, 9), expected = frame;
    expected.block(1, 1, view.rows(), view.cols()) = view.unaryExpr(&by_division).template cast<char>();
    is_prime(view, frame.block(1, 1, view.rows(), view.cols()));
    CHECK(frame == expected);
    matrix<bool, order> whole(view.rows(), view.cols());
    is_prime(view, whole);
    CHECK(whole == view.unaryExpr(&by_division));
}

template <class View>
static void check_view(const View& view, bool is_contiguous) {
    const typename View::PlainObject plain = view;
    const isprime_fast::mask answers = is_prime(view);
    CHECK(std::equal(answers.begin(), answers.end(), plain.data(), plain.data() + plain.size(),
                     [](bool answer, int n) { return answer == by_division(n); }));
    CHECK(isprime_fast::next_prime_array(view) == isprime_fast::next_prime_array(plain));
    CHECK(is_copied(view) != is_contiguous);
    check_view_into<Eigen::ColMajor>(view);
    check_view_into<Eigen::RowMajor>(view);
}

template <int order>
static void eigen_views() {
    matrix<int, order> m(5, 7);
    for (int i = 0; i < m.size(); i++) m(i) = 3 * i + 2;
    const auto& fixed = m;
    check_view(m, true);
    check_view(m.transpose(), true);
    check_view(m.row(1), order == Eigen::RowMajor);
    check_view(fixed.col(2), order == Eigen::ColMajor);
    check_view(m.middleCols(1, 3), order == Eigen::ColMajor);
    check_view(m.block(1, 2, 3, 3), false);
    check_view(m.diagonal(), false);
    check_view(Eigen::Map<const Eigen::VectorXi, 0, Eigen::InnerStride<3>>(m.data(), 9), false);
}

static void eigen_examples() {
    Eigen::MatrixXi m(3, 3);
    m << 2, 3, 5, 4, 6, 8, 9, 10, 12;
    CHECK(equals(is_prime(m.row(0)), {true, true, true}) && equals(is_prime(m.array().row(1)), {false, false, false}));
    CHECK(isprime_fast::prev_prime_array(m.row(2)) == list{7, 7, 11} && is_prime(m.block(0, 0, 0, 2)).empty());
    matrix<bool> out = matrix<bool>::Constant(3, 3, false);
    isprime_fast::range(3, 2, out.row(1));
    CHECK(out.row(1).all() && out.count() == 3);

    CHECK(equals(is_prime(m.col(0) + m.col(1)), {true, false, true}));

    Eigen::Tensor<int, 2> tensor(2, 2);
    tensor.setValues({{2, 4}, {3, 7}});
    CHECK(equals(is_prime(tensor), {true, true, false, true}) && !is_copied(tensor));
}

int main() {
    eigen_views<Eigen::ColMajor>();
    eigen_views<Eigen::RowMajor>();
    eigen_examples();
}
