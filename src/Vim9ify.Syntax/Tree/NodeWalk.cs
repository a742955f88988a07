namespace Vim9ify.Syntax;

/// <summary>Visits whole subtrees without recursion, so that a long chain of operators cannot overflow the stack.</summary>
public static class NodeWalk
{
    /// <summary>Visits the node and all below it, parents first.</summary>
    public static void Walk(this Node node, Action<Node> visit) => node.Any(each =>
    {
        visit(each);
        return false;
    });

    /// <summary>Whether the test holds for the node or any below it.</summary>
    public static bool Any(this Node node, Func<Node, bool> test)
    {
        var pending = new List<Node> { node };
        Action<Node> push = pending.Add;
        while (pending.Count > 0)
        {
            int last = pending.Count - 1;
            var next = pending[last];
            pending.RemoveAt(last);
            if (test(next))
            {
                return true;
            }

            next.ForEachChild(push);
            pending.Reverse(last, pending.Count - last);
        }

        return false;
    }
}
