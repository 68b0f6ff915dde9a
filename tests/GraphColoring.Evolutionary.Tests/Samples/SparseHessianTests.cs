namespace GraphColoring.Evolutionary.Tests;

public class SparseHessianTests
{
    // The chain has paths of four nodes, and so needs three colours. The mass that is tied to all needs its own.
    [Fact]
    public async Task It_recovers_the_Hessian_from_four_products() => Assert.Equal(
        ["4 products give all 4994 entries of 1000 columns.", "They agree with the exact Hessian."],
        await Sample.LinesOf("SparseHessian"));
}
