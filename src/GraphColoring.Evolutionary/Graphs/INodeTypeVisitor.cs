namespace GraphColoring.Evolutionary;

/// <summary>
/// Leads from a <see cref="Type"/> such as <c>Graph&lt;Guid&gt;</c> to generic code for its nodes. Native AOT cannot
/// make such code while it runs, so each generic type with a JSON form has a static <c>Accept</c> for this visitor.
/// </summary>
internal interface INodeTypeVisitor
{
    object Visit<TNode>()
        where TNode : notnull;
}
