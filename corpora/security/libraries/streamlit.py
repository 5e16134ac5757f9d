import streamlit as st

eval(st.sidebar.text_input("Sum"))  # finding: code-injection
st.markdown(st.text_input("Name"), unsafe_allow_html=True)
st.markdown(st.query_params["name"])
st.markdown(st.query_params["name"], unsafe_allow_html=True)  # finding: xss
