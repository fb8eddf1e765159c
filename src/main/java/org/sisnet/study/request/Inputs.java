package org.sisnet.study.request;

import java.util.Map;
import org.sisnet.model.ModelText;
import org.sisnet.network.DegreeData;
import org.sisnet.network.Graph;
import org.sisnet.table.Table;

/** Where a request's files come from. Each file is read once, however often it is asked for. */
public interface Inputs {
    /** The degrees in a file, which is read as the request's options say. */
    DegreeData degrees(String file, Request request);

    /** The graph in a file, which is read as the request's options say. */
    Graph graph(String file, Request request);

    /** The lines of a {@code --start-file}: each node's id with the name of its state, in the order of the file. */
    Map<String, String> nodeStates(String file);

    /** Returns the built-in model of this name or, if there is none, the model in the file of this name. */
    ModelText model(String name);

    /** Returns the table in a file. If it has no header, its columns are named 1, 2, 3 and so on. */
    Table table(String file);
}
