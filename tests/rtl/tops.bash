# core_tops NAME: the top modules of the core in this folder.
core_tops() {
    local top
    for top in encoder decoder quick_decoder mem nvm axi axi_nvm; do
        if [[ -e $1_$top.v ]]; then echo "$1_$top"; fi
    done
}
